import { chmodSync, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npm, PACKAGES, tarball, WITHOUT_PEERS } from './projects.js';
import { folderWith, ROOT, run } from './shell.js';

/** Packs every package once, and installs them all into a project outside the checkout. */
export default async function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'ids-e2e-'));
  // PostgreSQL will not run as root, and must be able to reach its own folder.
  chmodSync(folder, 0o711);
  process.env.IDS_E2E_FOLDER = folder;
  await Promise.all(
    PACKAGES.map((name) =>
      run('pnpm', ['pack', '--out', tarball(name)], { cwd: join(ROOT, 'packages', name) }),
    ),
  );
  process.env.IDS_E2E_PROJECT = folderWith({ 'package.json': { type: 'module' } });
  await npm(['install', WITHOUT_PEERS, ...PACKAGES.map(tarball)], process.env.IDS_E2E_PROJECT);
  return () => rm(folder, { recursive: true });
}
