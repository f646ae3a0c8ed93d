// What changesets release, and the checks that stop a faulty release.
import { appendFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import {
  addChangeset,
  builtCopyOfRepository,
  manifestOf,
  PACKAGES,
  SCHEMES,
  withBuildCache,
} from '../support/projects.js';
import { folderWith, node, run } from '../support/shell.js';

let cwd;
const git = (...args) => run('git', args, { cwd });
const append = (path, text) => appendFileSync(join(cwd, 'packages', path), `\n${text}\n`);
const versions = () =>
  Object.fromEntries(PACKAGES.map((name) => [name, manifestOf(name, cwd).version]));

/** Versions the copy with a changeset for each of these, and returns the packages that changed. */
async function bump(names, kind) {
  const before = versions();
  for (const name of names) addChangeset(cwd, name, kind);
  await run(join(cwd, 'node_modules/.bin/changeset'), ['version'], { cwd });
  return PACKAGES.filter((other) => versions()[other] !== before[other]);
}

beforeAll(async () => {
  cwd = await builtCopyOfRepository();
  // Without the pending changesets, the copy is a repository just after a release.
  await git('rm', '--ignore-unmatch', '.changeset/*.md');
  await git('commit', '--allow-empty', '--message=Drop changesets');
  await git('tag', 'start');
});

beforeEach(async () => {
  await git('reset', '--hard', 'start');
  await git('clean', '--force');
});

it('a compatible change releases its package alone, and a breaking one to core everything', async () => {
  expect(await bump(SCHEMES, 'minor')).toEqual(SCHEMES);
  expect(await bump(['core'], 'minor')).toEqual(['core']);
  expect(await bump(['core'], 'major')).toEqual(PACKAGES);
});

describe('pnpm test:lowest', () => {
  const NOTHING_OLDER = 'are those that `pnpm test` uses';
  const lowest = async (...names) =>
    node(['scripts/lowest/main.js', ...names], { cwd, env: await withBuildCache() });

  /** Changes core's source, and its build to match, which is quicker than building it. */
  function changeCore() {
    append('core/src/internal.ts', 'export const novelty: number = 1;');
    append('core/dist/internal.js', 'export const novelty = 1;');
    append('core/dist/internal.d.ts', 'export declare const novelty: number;');
  }

  function replaceTests(name, expectation) {
    const folder = join(cwd, 'packages', name, 'test');
    rmSync(folder, { recursive: true });
    mkdirSync(folder);
    writeFileSync(
      join(folder, 'trial.test.ts'),
      `import * as core from '@ids/core/internal';
       import { expect, it } from 'vitest';
       it('holds', () => { ${expectation} });`,
    );
  }

  it('fails each scheme that needs a change to core, until core has a changeset', async () => {
    changeCore();
    // One scheme needs the change to compile, one to pass its tests, and one not at all.
    append('pikaid/src/index.ts', "export { novelty } from '@ids/core/internal';");
    replaceTests('short-id', 'expect(core.novelty).toBe(1)');
    replaceTests('monotonic-id', "expect(core.IdError).toBeTypeOf('function')");
    const schemes = ['pikaid', 'short-id', 'monotonic-id'];
    for (const scheme of schemes) addChangeset(cwd, scheme, 'minor');
    await git('commit', '--all', '--message=Use something new in core');

    const { message } = await lowest(...schemes).then(expect.unreachable, (error) => error);
    const core = `@ids/core ${versions().core}`;
    expect(message).toContain("has no exported member 'novelty'");
    expect(message).toContain('expected undefined to be 1');
    expect(message.match(/^@ids\/\S+ \w+ with .*/gm)).toEqual([
      `@ids/pikaid FAILS with ${core}`,
      `@ids/short-id FAILS with ${core}`,
      `@ids/monotonic-id passes with ${core}`,
    ]);

    addChangeset(cwd, 'core', 'minor');
    expect(await lowest()).toContain(NOTHING_OLDER);
    await bump(['core'], 'minor');
    expect(await lowest()).toContain(NOTHING_OLDER);
    await git('commit', '--all', '--message=Version');
    expect(await lowest()).toContain(NOTHING_OLDER);
  });

  it("takes no change to core's tests or README for a new core", async () => {
    replaceTests('core', '');
    append('core/README.md', 'More words.');
    expect(await lowest()).toContain(NOTHING_OLDER);
  });

  it('refuses a shallow clone, in which every change looks released', async () => {
    const shallow = folderWith();
    await git('clone', '--depth=1', `file://${cwd}`, shallow);
    symlinkSync(join(cwd, 'node_modules'), join(shallow, 'node_modules'));
    await expect(node(['scripts/lowest/main.js'], { cwd: shallow })).rejects.toThrow('--unshallow');
  });
});

it('npm is refused as a packer, since it would leave the ranges as workspace:^', async () => {
  const folder = join(cwd, 'packages/pikaid');
  await expect(run('npm', ['pack'], { cwd: folder })).rejects.toThrow('@ids/pikaid with pnpm');
});

it('the API reference names an export that has no doc comment, and fails', async () => {
  append('monoton/src/redis.ts', 'export function unexplained(): void {}');
  await expect(node(['scripts/reference.js'], { cwd })).rejects.toThrow(
    '@ids/monoton/redis.unexplained has no doc comment',
  );
});
