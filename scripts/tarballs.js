// `pnpm tarballs`: builds and packs the packages that are asked for, and prints how to install them.
import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildQuietly } from './build-quietly.js';
import { PUBLISHED, ROOT, SCOPE, siblingsOf } from './packages.js';
import { pack } from './packing/file-tarball.js';

const INSTALL_COMMANDS = ['npm install', 'pnpm add', 'yarn add', 'bun add'];
const CHOICES = PUBLISHED.map((name) => name.slice(SCOPE.length));

function fail(problem) {
  console.error(`error: ${problem}

Usage: pnpm tarballs <package>... [--into <project>]
  <package>  ${CHOICES.join(', ')}
  --into     write them to this project's vendor/ folder, not to tarballs/ in the clone`);
  process.exit(2);
}

function readArguments() {
  // pnpm passes on the `--` that npm users put before a script's arguments.
  const args = process.argv.slice(2).filter((argument) => argument !== '--');
  try {
    return parseArgs({ args, allowPositionals: true, options: { into: { type: 'string' } } });
  } catch (error) {
    return fail(error.message);
  }
}

function packageNamed(argument) {
  const folder = argument.replace(SCOPE, '');
  if (!CHOICES.includes(folder)) fail(`there is no package called "${argument}"`);
  return SCOPE + folder;
}

function projectAt(path) {
  // pnpm runs scripts from the root of the clone, wherever the command was typed.
  const project = resolve(process.env.INIT_CWD ?? '.', path);
  if (!existsSync(join(project, 'package.json'))) fail(`${project} has no package.json`);
  return project;
}

const quoted = (word) => (/^[\w@:./-]+$/.test(word) ? word : `"${word}"`);

const { positionals, values } = readArguments();
if (positionals.length === 0) fail('name at least one package');
const wanted = positionals.map(packageNamed);
const project = values.into === undefined ? undefined : projectAt(values.into);
const destination = project ? join(project, 'vendor') : join(ROOT, 'tarballs');

buildQuietly(wanted);
mkdirSync(destination, { recursive: true });
const names = new Set([...wanted.flatMap(siblingsOf), ...wanted]);
const specifiers = Array.from(names, (name) => {
  const file = pack(name, destination);
  return quoted(`${name}@file:${project ? `./vendor/${file}` : join(destination, file)}`);
});

console.log(`In ${project ?? 'your project'}, run one of:\n`);
for (const command of INSTALL_COMMANDS) console.log(`${command} ${specifiers.join(' ')}`);
