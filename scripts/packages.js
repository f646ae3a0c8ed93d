// The published packages of this repository, by their full names.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const SCOPE = '@ids/';

/** A package's folder, from the root of the repository. */
export const pathOf = (name) => `packages/${name.slice(SCOPE.length)}`;
export const folderOf = (name, root = ROOT) => join(root, pathOf(name));

export const manifestOf = (name) =>
  JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'));

export const PUBLISHED = readdirSync(join(ROOT, 'packages'))
  .map((folder) => SCOPE + folder)
  .filter((name) => existsSync(join(folderOf(name), 'package.json')) && !manifestOf(name).private);

/** The packages of this repository that this one depends on. */
export const siblingsOf = (name) =>
  Object.keys(manifestOf(name).dependencies ?? {}).filter((other) => other.startsWith(SCOPE));

/** A package's `files`. It has no changelog until its first release. */
export const filesOf = (name) =>
  manifestOf(name).files.filter(
    (path) => path !== 'CHANGELOG.md' || existsSync(join(folderOf(name), path)),
  );
