// The whole repository as one package, to install from a git URL.
import { randomUUID } from 'node:crypto';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { expectBothFormats } from './formats.js';
import { copyOfRepository, SCHEMES, withBuildCache } from './projects.js';
import { folderWith, run } from './shell.js';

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

/** A git URL of the checkout as it is now, and the environment to install it in. */
export async function gitSource() {
  return { gitUrl: `git+file://${await copyWithNewCommand()}`, env: await gitInstallEnv() };
}

export async function expectEveryScheme(cwd) {
  for (const scheme of SCHEMES) await expectBothFormats(cwd, 'ids', scheme);
  expect((await run(join(cwd, 'node_modules/.bin/ids'), [])).match(/^\S+/gm)).toEqual([
    ...SCHEMES,
    'uuidv7',
    'typeid',
  ]);
}
