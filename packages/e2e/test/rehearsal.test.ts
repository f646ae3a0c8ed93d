// A release from start to finish, on a loopback registry: version, publish, install, upgrade.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { blocksOf, readPage, relativeLinksOf } from '../support/markdown.js';
import {
  ADD_ONS,
  addChangeset,
  builtCopyOfRepository,
  manifestOf,
  npm,
  PACKAGES,
  SCHEMES,
  WITHOUT_PEERS,
} from '../support/projects.js';
import { startRegistry } from '../support/registry.js';
import { folderWith, node, onNode24, ROOT, run } from '../support/shell.js';

const REPOSITORY = 'https://github.com/example/ids';

let clone;
let registry;
let project;
const git = (...args) => run('git', args, { cwd: clone });
const changeset = (command, env) =>
  run(join(clone, 'node_modules/.bin/changeset'), [command], { cwd: clone, env });
const versionOf = (name) => manifestOf(name, clone).version;
const installedFile = (cwd, name, path) =>
  readFileSync(join(cwd, 'node_modules/@ids', name, path), 'utf8');
const installedManifest = (cwd, name) => JSON.parse(installedFile(cwd, name, 'package.json'));
const newProject = () =>
  folderWith({ 'package.json': {}, '.npmrc': `@ids:registry=${registry.url}\n` });

/** Does what the version pull request does. */
async function version() {
  await changeset('version', registry.anonymous);
  await git('add', '.');
  await git('commit', '--message=Version');
}

/** Publishes what is new, and returns its names. The action finds them in the same lines. */
const publish = async (env) =>
  (await changeset('publish', env)).match(/(?<=New tag: +@ids\/)[\w-]+/g).sort();

// The first release is made by hand, since npm trusts a workflow only with a package that exists.
beforeAll(async () => {
  [clone, registry] = await Promise.all([builtCopyOfRepository(), startRegistry()]);
  await git('remote', 'add', 'origin', 'git@github.com:example/ids.git');
  for (const name of PACKAGES) addChangeset(clone, name, 'patch');
  await version();
  expect(await publish(registry.maintainer)).toEqual(PACKAGES.toSorted());
  project = newProject();
  const wanted = ['cli', ...ADD_ONS].map((name) => `@ids/${name}`);
  await npm(['install', WITHOUT_PEERS, ...wanted], project);
});
afterAll(() => registry.stop());

it('leaves the clone as it was', async () => {
  expect(await git('status', '--porcelain')).toBe('');
  expect(existsSync(join(clone, 'packages/core/.packed'))).toBe(false);
});

it('publishes a command that runs every scheme', async () => {
  expect((await run(join(project, 'node_modules/.bin/ids'), [])).match(/^\S+/gm)).toEqual([
    ...SCHEMES,
    'uuidv7',
    'typeid',
  ]);
});

describe.each(PACKAGES)('the published %s', (name) => {
  it('names its repository, and asks for the siblings released with it', () => {
    const { repository, dependencies = {}, scripts = {} } = installedManifest(project, name);
    expect(repository).toEqual({
      type: 'git',
      url: `git+${REPOSITORY}.git`,
      directory: `packages/${name}`,
    });
    const siblings = { core: [], cli: ['core', ...SCHEMES] }[name] ?? ['core'];
    expect(dependencies).toMatchObject(
      Object.fromEntries(siblings.map((other) => [`@ids/${other}`, `^${versionOf(other)}`])),
    );
    expect(scripts).toEqual({});
  });

  it('has its changelog', () => {
    expect(installedFile(project, name, 'CHANGELOG.md')).toContain(`## ${versionOf(name)}\n`);
  });

  it('has a README that says how to install it, and links to its own commit', async () => {
    const readme = installedFile(project, name, 'README.md');
    const original = readPage(`packages/${name}/README.md`);
    expect(readme).not.toMatch(/published yet|--into/i);
    const installLine = new RegExp(`^npm install .*@ids/${name}\n$`);
    expect(blocksOf(readme, 'sh')).toContainEqual(expect.stringMatching(installLine));
    expect(blocksOf(readme, 'ts')).toEqual(blocksOf(original, 'ts'));
    expect(readme.match(/^#+ .*/gm)).toEqual(original.match(/^#+ .*/gm));

    expect(relativeLinksOf(readme)).toEqual([]);
    const atCommit = `](${REPOSITORY}/blob/${(await git('rev-parse', 'HEAD')).trim()}/`;
    const paths = relativeLinksOf(readme.replaceAll(atCommit, ']('));
    expect(paths.length).toBeGreaterThan(0);
    expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  });
});

it('lets the workflow publish one scheme with no token, and a user upgrade it alone', async () => {
  const cwd = newProject();
  await npm(['install', '@ids/pikaid', '@ids/short-id'], cwd);
  const installed = () => {
    const { packages } = JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8'));
    return Object.entries(packages)
      .filter(([path]) => path !== '')
      .map(([path, { version }]) => `${path.replace('node_modules/@ids/', '')} ${version}`);
  };
  const [core, oldPikaid, shortId] = installed();

  addChangeset(clone, 'pikaid', 'minor');
  await version();
  const job = {
    ...onNode24(registry.anonymous, 'npm-11'),
    GITHUB_ACTIONS: 'true',
    GITHUB_SERVER_URL: 'https://github.com',
    GITHUB_REPOSITORY: 'example/ids',
  };
  await expect(publish(job)).rejects.toThrow('ENEEDAUTH');
  expect(await publish({ ...job, ...registry.jobIdentity })).toEqual(['pikaid']);

  await npm(['install', '@ids/pikaid@latest', '--prefer-online'], cwd);
  expect(installed()).toEqual([core, `pikaid ${versionOf('pikaid')}`, shortId]);
  expect(installed()).not.toContain(oldPikaid);
  expect(await node(['-p', "require('@ids/pikaid').generate()"], { cwd })).toMatch(/^\w{26}\n$/);
});
