import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { E2E, folderWith } from './shell.js';

/** Gives a folder its own copy of what the tarballs installed, for tools that follow no links. */
export function copyInstall(folder) {
  const path = 'node_modules/@ids';
  cpSync(join(process.env.IDS_E2E_PROJECT, path), join(folder, path), { recursive: true });
}

/** A project that has the tarballs installed, and can also import this package's dependencies. */
export function projectWithTools(files, home = E2E) {
  const parent = join(home, '.reports');
  mkdirSync(parent, { recursive: true });
  const cwd = folderWith({ 'package.json': { type: 'module' }, ...files }, parent);
  copyInstall(cwd);
  return { cwd, remove: () => rmSync(cwd, { recursive: true }) };
}
