// Packs a package so that it installs from a file, with no registry that knows `@ids`.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const PACKAGES = join(ROOT, 'packages');
export const SCOPE = '@ids/';

const folderOf = (name) => join(PACKAGES, name.slice(SCOPE.length));

export const manifestOf = (name) =>
  JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'));

/** The packages of this repository that this one depends on. */
export const siblingsOf = (name) =>
  Object.keys(manifestOf(name).dependencies ?? {}).filter((other) => other.startsWith(SCOPE));

/**
 * pnpm, Yarn and Bun fetch a dependency from the registry even when the project has it as a file. An
 * optional peer is taken from the project, and never fetched.
 */
function manifestWithPeers(name) {
  const { scripts, devDependencies, ...manifest } = manifestOf(name);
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
  const manifest = manifestWithPeers(name);
  const cwd = mkdtempSync(join(tmpdir(), 'ids-'));
  try {
    for (const path of [...manifest.files, 'README.md']) {
      cpSync(join(folderOf(name), path), join(cwd, path), { recursive: true });
    }
    cpSync(join(ROOT, 'LICENSE'), join(cwd, 'LICENSE'));
    writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest, null, 2));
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
