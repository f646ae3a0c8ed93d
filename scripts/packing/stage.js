import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf, folderOf, pathOf, ROOT } from '../packages.js';
import { packedReadme } from './readme.js';
import { findRepository } from './repository.js';

function packedManifest({ scripts, devDependencies, publishConfig, ...manifest }, repository) {
  if (!repository) return manifest;
  // Trusted publishing is refused unless this names the repository that the workflow runs in.
  const url = `git+${repository.url}.git`;
  return { ...manifest, repository: { type: 'git', url, directory: pathOf(manifest.name) } };
}

/** Writes into `folder` all that a built package's tarball holds. The package itself is not changed. */
export function stage(manifest, folder, installLine) {
  const { name } = manifest;
  if (!existsSync(join(folderOf(name), 'dist'))) {
    throw new Error(`${name} is not built: run pnpm build`);
  }
  for (const path of filesOf(name)) {
    cpSync(join(folderOf(name), path), join(folder, path), { recursive: true });
  }
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));

  const repository = findRepository();
  const readme = readFileSync(join(folderOf(name), 'README.md'), 'utf8').replaceAll('\r\n', '\n');
  writeFileSync(join(folder, 'README.md'), packedReadme(readme, { name, installLine, repository }));
  const json = JSON.stringify(packedManifest(manifest, repository), null, 2);
  writeFileSync(join(folder, 'package.json'), `${json}\n`);
}
