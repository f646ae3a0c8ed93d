// The whole repository as one package, installed from its git URL.
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expectBothFormats } from '../support/formats.js';
import { blocksOf, readPage, relativeLinksOf, sectionOf } from '../support/markdown.js';
import {
  copyOfRepository,
  SCHEMES,
  typecheck,
  typedProgram,
  withBuildCache,
} from '../support/projects.js';
import { folderWith, onNode24, run } from '../support/shell.js';
import { expectMappedStack } from '../support/source-maps.js';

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
  const flags = ['--module', 'nodenext'];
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
