// An install from git takes npm minutes, so the other tests make only the one under npm 12.
import { expect, it } from 'vitest';
import { expectEveryScheme, gitSource } from '../../support/git-install.js';
import { folderWith, run } from '../../support/shell.js';

it('installs from git with no flag, under an npm before 12', async () => {
  const { gitUrl, env } = await gitSource();
  const cwd = folderWith({ 'package.json': {} });
  expect(await run('npm', ['--version'], { cwd, env })).toMatch(/^1[01]\./);
  await run('npm', ['install', gitUrl], { cwd, env });
  await expectEveryScheme(cwd);
});
