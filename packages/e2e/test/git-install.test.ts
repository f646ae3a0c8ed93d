// The whole repository as one package, installed from its git URL. An older npm is among the slow tests.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expectEveryScheme, gitSource } from '../support/git-install.js';
import { blocksOf, readPage, relativeLinksOf, sectionOf } from '../support/markdown.js';
import { typecheck, typedProgram } from '../support/projects.js';
import { folderWith, onNode24, run } from '../support/shell.js';
import { expectMappedStack } from '../support/source-maps.js';

const { gitUrl, env } = await gitSource();

it('installs from git under npm 12, with the line that the manual gives', async () => {
  const npm12 = onNode24(env, 'npm-12');
  const cwd = folderWith({
    'package.json': {},
    'main.mts': typedProgram('ids'),
    'main.cts': typedProgram('ids'),
  });
  const shell = (line) => run('sh', ['-c', line], { cwd, env: npm12 });
  expect(await shell('npm --version')).toMatch(/^12\./);
  await expect(shell(`npm install ${gitUrl}`)).rejects.toThrow('EALLOWGIT');

  const lines = blocksOf(sectionOf(readPage('docs/install.md'), 'Everything, from git'), 'sh')[0];
  await shell(`set -e\n${lines.replace(/git\+\S+/, gitUrl)}`);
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

it('installs from git under pnpm, once it may build', async () => {
  const options = { cwd: folderWith({ 'package.json': {} }), env };
  const refusal = await run('pnpm', ['add', gitUrl], options).catch((error) => error.message);
  const [permission] = refusal.match(/^onlyBuiltDependencies:\n.*/m);
  writeFileSync(join(options.cwd, 'pnpm-workspace.yaml'), permission);
  await run('pnpm', ['add', gitUrl], options);
  await expectEveryScheme(options.cwd);
});
