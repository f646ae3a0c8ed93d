// Makes the root package, which is what installing the git URL gives: every package in one, under
// dist/<name>, with `@ids/core` becoming `ids/core`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { buildQuietly } from './build-quietly.js';

const NOT_SOURCE = ['.git', '.turbo', 'node_modules', 'dist'];

/** Builds in a copy, as pnpm cannot share the node_modules that npm has made here. */
function build(copy) {
  cpSync('.', copy, { recursive: true, filter: (path) => !NOT_SOURCE.includes(basename(path)) });
  const pnpm = (...args) =>
    execFileSync('npx', ['--yes', 'pnpm@10', ...args], {
      cwd: copy,
      // The outer npm's settings would hold back the tools that the build needs.
      env: { ...process.env, NODE_ENV: 'development', npm_config_global: '', npm_config_omit: '' },
      stdio: ['ignore', process.stderr, process.stderr],
      shell: process.platform === 'win32',
    });
  pnpm('install', '--frozen-lockfile');
  // npm runs this script twice. The second build comes from the cache.
  const cache = `--cache-dir=${resolve('.turbo/assembly')}`;
  pnpm('build', '--filter=@ids/cli', '--output-logs=errors-only', cache);
}

function collect(packages) {
  rmSync('dist', { recursive: true, force: true });
  for (const name of readdirSync(packages)) {
    const { files = [] } = JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'));
    for (const folder of files) {
      cpSync(join(packages, name, folder), join('dist', name, folder), { recursive: true });
    }
  }
  for (const entry of readdirSync('dist', { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    const imports = /(\bfrom |\bimport |\brequire\(|\bimport\()(['"])@ids\//g;
    writeFileSync(path, readFileSync(path, 'utf8').replace(imports, '$1$2ids/'));
  }
}

function assembleForNpm() {
  const copy = mkdtempSync(join(tmpdir(), 'ids-'));
  try {
    build(copy);
    collect(join(copy, 'packages'));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function assembleForPnpm() {
  buildQuietly(['@ids/cli']);
  collect('packages');
}

// For a git dependency, npm runs only `prepare`. pnpm also runs that on every install of the workspace,
// which needs no root package, but it follows it with `prepack` only for a git dependency.
const isPnpm = /pnpm[^/\\]*$/.test(process.env.npm_execpath ?? '');
const isPrepack = process.env.npm_lifecycle_event === 'prepack';
if (isPnpm && isPrepack) assembleForPnpm();
if (!isPnpm && !isPrepack) assembleForNpm();
