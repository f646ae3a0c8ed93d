import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { blocksOf, readPage, relativeLinksOf, sectionOf } from '../support/markdown.js';
import {
  copyOfRepository,
  ENTRIES,
  FIRST_ID,
  inProject,
  LIBRARIES,
  npm,
  PACKAGES,
  SCHEMES,
  tarball,
  typecheck,
  typedProgram,
  withBuildCache,
} from '../support/projects.js';
import { E2E, folderWith, node, onNode24, run, tool } from '../support/shell.js';
import { expectMappedStack } from '../support/source-maps.js';

/** Expects a scheme to give an ID that its own schema accepts, by `import` and by `require`. */
async function expectBothFormats(cwd, scope, scheme) {
  const print = `console.log(library.schema['~standard'].validate(${FIRST_ID[scheme]}).value.length > 13)`;
  const printed = await Promise.all([
    node(['--input-type=module', '-e', `import * as library from '${scope}/${scheme}'; ${print}`], {
      cwd,
    }),
    node(
      [
        '--no-experimental-require-module',
        '-e',
        `const library = require('${scope}/${scheme}'); ${print}`,
      ],
      { cwd },
    ),
  ]);
  expect(printed).toEqual(['true\n', 'true\n']);
}

it.each(SCHEMES)('%s installs with core and nothing else', async (scheme) => {
  const cwd = folderWith({ 'package.json': {} });
  await npm(['install', tarball('core'), tarball(scheme)], cwd);
  const { packages } = JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).map((path) => path.replace('node_modules/', ''))).toEqual([
    '',
    '@ids/core',
    `@ids/${scheme}`,
  ]);
  await expectBothFormats(cwd, '@ids', scheme);
});

it.each(PACKAGES)('%s passes publint, and has its licence and README', async (name) => {
  await run(tool('publint'), ['run', '--strict', tarball(name)]);
  const files = readdirSync(join(process.env.IDS_E2E_PROJECT, 'node_modules/@ids', name));
  expect(files).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
});

it.each(LIBRARIES)('%s passes attw', async (name) => {
  // SQL is no module, and has no types.
  const flags = ['--no-definitely-typed', '--exclude-entrypoints', 'functions.sql'];
  expect(await run(tool('attw'), [tarball(name), ...flags])).toContain('No problems found');
});

it('imports without reading a clock, drawing randomness or starting anything', async () => {
  const cwd = inProject({
    'main.js': `
      import { createRequire } from 'node:module';
      const calls = [];
      for (const [owner, name] of [[Date, 'now'], [performance, 'now'], [crypto, 'getRandomValues'], [globalThis, 'setTimeout'], [globalThis, 'setInterval'], [WebAssembly, 'Module'], [process, 'getBuiltinModule']]) {
        owner[name] = () => calls.push(name);
      }
      for (const entry of ${JSON.stringify(ENTRIES)}) {
        await import('@ids/' + entry);
        createRequire(import.meta.url)('@ids/' + entry);
      }
      console.log(JSON.stringify(calls));`,
  });
  expect(await node(['main.js'], { cwd })).toBe('[]\n');
});

it('runs a program written for monotonic-id, with only the name changed', async () => {
  const written = (name) => `
    var MID = require('${name}');
    var state = 1;
    function below(limit) { state = (state * 48271) % 2147483647; return state % limit; }
    function bytes(length) { return Array.from({ length }, () => below(256)); }
    for (var turn = 0; turn < 2000; turn++) {
      var mid = new MID({ node: bytes(6), clockseq: below(0x4000), msecs: below(2e9) * 1000 + below(1000), nsecs: below(10000) });
      console.log(mid.toID(), mid.toUUID(), mid.toString('hex'), mid.toString('base64'), mid.toBuffer(), MID.isID(mid.toID()),
        MID.isID(mid.toString('hex')), new MID(null, mid.toID()).toUUID(), new MID(null, mid.toBuffer()).toID());
    }`;
  const ours = await node(['-e', written('@ids/monotonic-id')], { cwd: inProject() });
  expect(ours.split('\n')).toHaveLength(2001);
  expect(ours).toBe(await node(['-e', written('monotonic-id')], { cwd: E2E }));
});

it('installs the ids command', async () => {
  const command = join(process.env.IDS_E2E_PROJECT, 'node_modules/.bin/ids');
  expect(await run(command, ['pikaid'])).toMatch(/^\w{26}\n$/);
});

/** A copy of the repository whose command no build cache has, so that an install must run the tools. */
async function copyWithNewCommand() {
  const cwd = await copyOfRepository();
  writeFileSync(join(cwd, 'packages/cli/src/trial.ts'), `// ${randomUUID()}\n`);
  await run('git', ['add', '.'], { cwd });
  await run('git', ['commit', '--message=Change the command'], { cwd });
  return cwd;
}

/** The checkout's build cache, and a folder for temporary files, by paths with a space in them. */
async function gitInstallEnv() {
  const [env, folder] = [await withBuildCache(), folderWith({ 'temporary files/.keep': '' })];
  symlinkSync(env.TURBO_CACHE_DIR, join(folder, 'build cache'));
  return {
    ...env,
    TURBO_CACHE_DIR: join(folder, 'build cache'),
    TMPDIR: join(folder, 'temporary files'),
    // npm installs the repository's own tools each time, and would ask again about every one.
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
}

const gitUrl = `git+file://${await copyWithNewCommand()}`;
const env = await gitInstallEnv();

async function expectEveryScheme(cwd) {
  for (const scheme of SCHEMES) await expectBothFormats(cwd, 'ids', scheme);
  expect((await run(join(cwd, 'node_modules/.bin/ids'), [])).match(/^\S+/gm)).toEqual([
    ...SCHEMES,
    'uuidv7',
    'typeid',
  ]);
}

it('installs from git as one package', async () => {
  const cwd = folderWith({ 'main.mts': typedProgram('ids'), 'main.cts': typedProgram('ids') });
  await run('npm', ['install', gitUrl], { cwd, env });
  expect(existsSync(join(cwd, 'node_modules/@ids'))).toBe(false);
  await expectEveryScheme(cwd);
  const flags = ['--module', 'nodenext', '--skipDefaultLibCheck'];
  expect(await typecheck(cwd, ...flags, 'main.mts', 'main.cts')).toBe('');

  const installed = join(cwd, 'node_modules/ids');
  const links = relativeLinksOf(readFileSync(join(installed, 'README.md'), 'utf8'));
  expect(links).toContain('docs/install.md');
  expect(links.filter((path) => !existsSync(join(installed, path)))).toEqual([]);
  await expectMappedStack(cwd, 'ids');
});

it('installs from git under npm 12, with the line that the manual gives', async () => {
  const npm12 = onNode24(env, 'npm-12');
  const cwd = folderWith({ 'package.json': {} });
  const shell = (line) => run('sh', ['-c', line], { cwd, env: npm12 });
  expect(await shell('npm --version')).toMatch(/^12\./);
  await expect(shell(`npm install ${gitUrl}`)).rejects.toThrow('EALLOWGIT');

  const lines = blocksOf(sectionOf(readPage('docs/install.md'), 'Everything, from git'), 'sh')[0];
  await shell(`set -e\n${lines.replace(/git\+\S+/, gitUrl)}`);
  await expectEveryScheme(cwd);
});

it('installs from git under pnpm, once it may build', async () => {
  const options = { cwd: folderWith({ 'package.json': {} }), env };
  const refusal = await run('pnpm', ['add', gitUrl], options).catch((error) => error.message);
  const [permission] = refusal.match(/^onlyBuiltDependencies:\n.*/m);
  writeFileSync(join(options.cwd, 'pnpm-workspace.yaml'), permission);
  await run('pnpm', ['add', gitUrl], options);
  await expectEveryScheme(options.cwd);
});
