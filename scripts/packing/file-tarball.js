// Packs a package so that it installs from a file, with no registry that knows `@ids`.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifestOf, siblingsOf } from '../packages.js';
import { stage } from './stage.js';

/**
 * pnpm, Yarn and Bun fetch a dependency from the registry even when the project has it as a file. An
 * optional peer is taken from the project, and never fetched.
 */
function manifestWithPeers(name) {
  const manifest = manifestOf(name);
  for (const sibling of siblingsOf(name)) {
    delete manifest.dependencies[sibling];
    manifest.peerDependencies ??= {};
    manifest.peerDependencies[sibling] = `^${manifestOf(sibling).version}`;
    manifest.peerDependenciesMeta ??= {};
    manifest.peerDependenciesMeta[sibling] = { optional: true };
  }
  return manifest;
}

/** Writes the tarball of a built package into `destination`, and returns the file's name. */
export function pack(name, destination) {
  const cwd = mkdtempSync(join(tmpdir(), 'ids-'));
  try {
    // No install line: whoever reads this README has the file, and the registry may not.
    stage(manifestWithPeers(name), cwd);
    const packed = execSync('npm pack --loglevel=error', { cwd, stdio: 'pipe' }).toString().trim();
    const tarball = readFileSync(join(cwd, packed));
    // Package managers cache a file by its name, and two commits can have the same version.
    const digest = createHash('sha256').update(tarball).digest('hex').slice(0, 8);
    const file = packed.replace(/\.tgz$/, `-${digest}.tgz`);
    writeFileSync(join(destination, file), tarball);
    return file;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
