import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, it, onTestFinished } from 'vitest';
import { copyOfRepository, manifestOf, npm, PACKAGES, SCHEMES } from '../support/projects.js';
import { freePort, HOST, startServer } from '../support/servers.js';
import { E2E, folderWith, node, ROOT, run, USER_ENV } from '../support/shell.js';

let cwd;
const versions = () =>
  Object.fromEntries(PACKAGES.map((name) => [name, manifestOf(name, cwd).version]));
const changeset = (command, env) =>
  run(join(cwd, 'node_modules/.bin/changeset'), [command], { cwd, env: { ...USER_ENV, ...env } });

/** Versions the copy with one more changeset, and returns the packages that changed. */
async function bump(name, kind) {
  const before = versions();
  writeFileSync(
    join(cwd, '.changeset/trial.md'),
    `---\n'@ids/${name}': ${kind}\n---\n\nA trial.\n`,
  );
  await changeset('version');
  return PACKAGES.filter((other) => versions()[other] !== before[other]);
}

beforeAll(async () => {
  cwd = await copyOfRepository();
  await run('pnpm', ['install', '--frozen-lockfile'], { cwd });
  for (const name of PACKAGES) {
    cpSync(join(ROOT, 'packages', name, 'dist'), join(cwd, 'packages', name, 'dist'), {
      recursive: true,
    });
  }
  // The checkout's own pending changesets would blur what each trial one does.
  await run('git', ['rm', '--ignore-unmatch', '.changeset/*.md'], { cwd });
  await run('git', ['commit', '--allow-empty', '--message=Drop changesets'], { cwd });
});

beforeEach(async () => {
  await run('git', ['reset', '--hard'], { cwd });
  await run('git', ['clean', '--force'], { cwd });
});

it.each(SCHEMES)('a changeset for %s bumps it alone', async (scheme) => {
  expect(await bump(scheme, 'minor')).toEqual([scheme]);
});

it('a compatible change to core releases nothing else, and a breaking one everything', async () => {
  expect(await bump('core', 'minor')).toEqual(['core']);
  expect(await bump('core', 'major')).toEqual(PACKAGES);
});

it('the pending changesets release no scheme that accepts a core too old for it', async () => {
  await run('git', ['checkout', 'HEAD~', '--', '.changeset'], { cwd });
  await changeset('version');
  for (const scheme of SCHEMES) {
    const tarball = join(folderWith(), 'scheme.tgz');
    await run('pnpm', ['pack', '--out', tarball], { cwd: join(cwd, 'packages', scheme) });
    const { dependencies } = JSON.parse(
      await run('tar', ['-xzOf', tarball, 'package/package.json']),
    );
    expect(dependencies['@ids/core']).toBe(`^${versions().core}`);
  }
  // The schemes take the public API from `@ids/core/internal`, where 1.0 does not have it.
  expect(versions().core).not.toMatch(/^1\.0\./);
});

async function startRegistry() {
  const address = `${HOST}:${await freePort()}`;
  // It has no uplink, so nothing can reach a real registry through it.
  const config = {
    storage: 'storage',
    listen: address,
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'error' },
  };
  const server = await startServer({
    command: process.execPath,
    args: [join(E2E, 'node_modules/verdaccio/bin/verdaccio'), '--config', 'config.yaml'],
    cwd: folderWith({ 'config.yaml': config }),
    ready: () => fetch(`http://${address}/-/ping`),
  });
  onTestFinished(server.stop);
  return {
    url: `http://${address}/`,
    npmrc: `@ids:registry=http://${address}/\n//${address}/:_authToken=trial\n`,
  };
}

it('publishes packages that install, run and upgrade one at a time', async () => {
  const { url, npmrc } = await startRegistry();
  const userconfig = join(folderWith({ '.npmrc': `registry=${url}\n${npmrc}` }), '.npmrc');
  const publish = async () =>
    (
      await changeset('publish', { npm_config_registry: url, npm_config_userconfig: userconfig })
    ).match(/(?<=New tag: +@ids\/)[\w-]+/g);
  const env = { ...USER_ENV, GITHUB_SERVER_URL: 'https://example.com', GITHUB_REPOSITORY: 'a/ids' };
  await node(['scripts/name-repository.js'], { cwd, env });
  expect((await publish()).sort()).toEqual(PACKAGES.toSorted());

  const project = folderWith({ 'package.json': {}, '.npmrc': npmrc });
  const installed = () =>
    Object.fromEntries(
      PACKAGES.map((name) => [
        name,
        JSON.parse(readFileSync(join(project, 'node_modules/@ids', name, 'package.json'), 'utf8'))
          .version,
      ]),
    );
  await npm(['install', '@ids/cli', '@ids/pikaid'], project);
  expect(installed()).toEqual(versions());

  expect(await npm(['view', '@ids/pikaid', 'repository.url'], project)).toBe(
    'git+https://example.com/a/ids.git\n',
  );

  await bump('pikaid', 'minor');
  expect(await publish()).toEqual(['pikaid']);
  await npm(['install', '@ids/pikaid@latest', '--prefer-online'], project);
  expect(installed()).toEqual(versions());
  expect((await run(join(project, 'node_modules/.bin/ids'), [])).match(/^\S+/gm)).toEqual(SCHEMES);
});
