// `pnpm tarballs`, and the lines that it prints, under each package manager.
import { once } from 'node:events';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { relativeLinksOf } from '../support/markdown.js';
import {
  ADD_ONS,
  copyOfRepository,
  manifestOf,
  PACKAGES,
  withBuildCache,
} from '../support/projects.js';
import { HOST } from '../support/servers.js';
import { dependency, folderWith, run, USER_ENV } from '../support/shell.js';

const MANAGERS = [
  ['npm', { command: 'npm', lockfile: 'package-lock.json' }],
  ['pnpm', { command: 'pnpm', lockfile: 'pnpm-lock.yaml' }],
  ['Yarn 1', { command: 'yarn', path: dependency('yarn/bin/yarn.js'), lockfile: 'yarn.lock' }],
  [
    'Yarn 4',
    {
      command: 'yarn',
      path: dependency('@yarnpkg/cli-dist/bin/yarn.js'),
      lockfile: 'yarn.lock',
      node: 'yarn node',
    },
  ],
  ['Bun', { command: 'bun', path: dependency('bun/bin/bun.exe'), lockfile: 'bun.lock' }],
];

const inClone = { cwd: await copyOfRepository(), env: await withBuildCache() };
const tarballs = (...args) => run('pnpm', ['tarballs', ...args], inClone);
const lineFor = (command, printed) =>
  printed.split('\n').find((line) => line.startsWith(`${command} `));

// The only registry that the installs know. It has nothing, and notes what it is asked for.
const requests = [];
const registry = createServer((request, response) => {
  requests.push(request.url);
  response.writeHead(404).end();
});
beforeAll(() => once(registry.listen(0, HOST), 'listening'));
afterAll(() => registry.close());

/** A shell in this project, with the package manager on its path and caches of its own. */
function shellIn(cwd, { command, path }) {
  const [commands, caches] = [folderWith(), folderWith()];
  if (path) symlinkSync(path, join(commands, command));
  const url = `http://${HOST}:${registry.address().port}/`;
  const env = {
    ...USER_ENV,
    PATH: `${commands}:${USER_ENV.PATH}`,
    npm_config_registry: url,
    npm_config_audit: 'false',
    BUN_INSTALL_CACHE_DIR: caches,
    ...(path?.includes('cli-dist')
      ? {
          YARN_NPM_REGISTRY_SERVER: url,
          YARN_UNSAFE_HTTP_WHITELIST: HOST,
          YARN_GLOBAL_FOLDER: caches,
        }
      : { YARN_REGISTRY: url, YARN_CACHE_FOLDER: caches, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' }),
  };
  return (line) => run('sh', ['-c', line], { cwd, env });
}

const NEXT_VERSION = '1.999.0';

/** Runs `action` while these packages have a later version in the clone. */
async function withNextVersions(names, action) {
  const paths = names.map((name) => join(inClone.cwd, 'packages', name, 'package.json'));
  for (const [at, path] of paths.entries()) {
    writeFileSync(path, JSON.stringify({ ...manifestOf(names[at]), version: NEXT_VERSION }));
  }
  try {
    return await action();
  } finally {
    await run('git', ['checkout', ...paths], inClone);
  }
}

const programFor = (schemes) => `
  import { createRequire } from 'node:module';
  import * as core from '@ids/core';
  for (const name of ${JSON.stringify(schemes.map((scheme) => `@ids/${scheme}`))}) {
    const imported = await import(name);
    const required = createRequire(import.meta.url)(name);
    const id = (imported.generate ?? imported.shortId)();
    console.log(name, required.isValid(id), imported.IdError === core.IdError);
  }`;

describe('two schemes, into a project', () => {
  const schemes = ['pikaid', 'short-id'];
  const original = folderWith({
    'package.json': { name: 'app', type: 'module' },
    'main.js': programFor(schemes),
  });
  let printed;
  beforeAll(async () => {
    printed = await tarballs(...schemes, '--into', original);
  });

  it.each(MANAGERS)('installs under %s with core and nothing else', async (_, manager) => {
    const cwd = folderWith();
    cpSync(original, cwd, { recursive: true });
    const shell = shellIn(cwd, manager);
    await shell(lineFor(manager.command, printed));

    expect(requests.splice(0)).toEqual([]);
    const lockfile = readFileSync(join(cwd, manager.lockfile), 'utf8');
    expect(new Set(lockfile.match(/(?<=@ids\/)[\w-]+/g))).toEqual(new Set(['core', ...schemes]));
    expect(await shell(`${manager.node ?? 'node'} main.js`)).toBe(
      schemes.map((scheme) => `@ids/${scheme} true true\n`).join(''),
    );
    // With only relative paths, the project installs wherever it is checked out.
    expect(readFileSync(join(cwd, 'package.json'), 'utf8')).not.toContain(cwd);
  });

  it.each(MANAGERS.slice(0, 2))('%s upgrades one of them alone', async (_, manager) => {
    const [cwd, newer] = [folderWith(), ['core', 'pikaid']];
    cpSync(original, cwd, { recursive: true });
    const shell = shellIn(cwd, manager);
    await shell(lineFor(manager.command, printed));
    await shell(
      lineFor(
        manager.command,
        await withNextVersions(newer, () => tarballs('pikaid', '--into', cwd)),
      ),
    );

    const installed = (name) =>
      JSON.parse(readFileSync(join(cwd, 'node_modules/@ids', name, 'package.json'), 'utf8'))
        .version;
    expect([...newer, 'short-id'].map(installed)).toEqual([
      NEXT_VERSION,
      NEXT_VERSION,
      manifestOf('short-id').version,
    ]);
    expect(await shell('node main.js')).toBe(
      schemes.map((scheme) => `@ids/${scheme} true true\n`).join(''),
    );
  });
});

it.each(MANAGERS.slice(0, 2))('%s installs from the clone, with no --into', async (_, manager) => {
  const cwd = folderWith({ 'package.json': { type: 'module' }, 'main.js': programFor(['pikaid']) });
  const shell = shellIn(cwd, manager);
  await shell(lineFor(manager.command, await tarballs('@ids/pikaid')));
  expect(await shell('node main.js')).toBe('@ids/pikaid true true\n');
});

describe('the command and the add-ons, into a project', () => {
  const cwd = folderWith({ 'package.json': {} });
  beforeAll(async () => {
    const line = lineFor('pnpm', await tarballs('cli', ...ADD_ONS, '--into', cwd));
    await run('sh', ['-c', line], { cwd });
  });

  it('comes with every scheme, and takes what else it needs from the registry', async () => {
    expect(await run(join(cwd, 'node_modules/.bin/ids'), ['sha3-cache'])).toMatch(/^\w{64}\n$/);
  });

  it('packs READMEs that neither say how to install nor have a dead link', async () => {
    for (const name of PACKAGES) {
      const readme = readFileSync(join(cwd, 'node_modules/@ids', name, 'README.md'), 'utf8');
      expect(readme).not.toMatch(/published yet|--into|npm install.* @ids/i);
      expect(relativeLinksOf(readme)).toEqual([]);
      // This clone has no address to link to.
      expect(readme).toMatch(/\(`docs\/[\w#.-]+` in the repository\)/);
    }
  });
});

it.each([
  [[], 'name at least one package'],
  [['uuid'], 'there is no package called "uuid"'],
  [['e2e'], 'there is no package called "e2e"'],
  [['pikaid', '--to', '.'], "Unknown option '--to'"],
  [['pikaid', '--into', 'docs'], 'docs has no package.json'],
])('refuses %j', async (args, message) => {
  await expect(tarballs(...args)).rejects.toThrow(message);
});
