// The shape of what is built, and released schemes on top of it.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { checksFolder, THREADS } from '../support/checks.js';
import { ENTRIES, inProject, SCHEMES, typecheck, typedProgram } from '../support/projects.js';
import { addDeclarations, RELEASED_COMMITS, releasedProject } from '../support/released.js';
import { node, ROOT, run } from '../support/shell.js';

/** The files of our packages that importing this entry point loads. */
async function filesLoadedBy(entry) {
  const { metafile } = await build({
    stdin: { contents: `export * from '@ids/${entry}';`, resolveDir: inProject() },
    bundle: true,
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs).flatMap((path) => path.match(/(?<=@ids\/).*/) ?? []);
}

it.each(SCHEMES)('%s loads its own code and one file of core', async (scheme) => {
  // Monoton shares a chunk with its lease entry points.
  const chunks = scheme === 'monoton' ? [expect.stringMatching(/^monoton\/dist\/chunk-/)] : [];
  expect(await filesLoadedBy(scheme)).toEqual([
    'core/dist/internal.js',
    ...chunks,
    `${scheme}/dist/index.js`,
  ]);
});

it.each(['await import', 'require'])(
  "core's entry points give one set of objects to %s",
  async (load) => {
    const cwd = inProject({
      'main.js': `
      import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      const [core, internal] = [${load}('@ids/core'), ${load}('@ids/core/internal')];
      const names = Object.keys(core);
      console.log(JSON.stringify({ names, same: names.filter((name) => core[name] === internal[name]) }));`,
    });
    const { names, same } = JSON.parse(await node(['main.js'], { cwd }));
    expect(names).toContain('IdError');
    expect(same).toEqual(names);
  },
);

it.each(ENTRIES)('%s has no getter among its CommonJS exports', async (entry) => {
  const program = `
    const descriptors = Object.entries(Object.getOwnPropertyDescriptors(require('@ids/${entry}')));
    console.log(JSON.stringify(descriptors.filter(([, { get }]) => get).map(([name]) => name)));`;
  expect(await node(['-e', program], { cwd: inProject() })).toBe('[]\n');
});

/** A folder with a release's schemes and checks. Core is found one folder up, among today's tarballs. */
async function onTodaysCore(commit) {
  const show = ['show', `${commit}:packages/e2e/programs/checks.js`];
  const checks = await run('git', show, { cwd: ROOT });
  const cwd = checksFolder({ 'checks.js': checks, 'main.mts': typedProgram('@ids') });
  const [released, installed] = [await releasedProject(commit), 'node_modules/@ids'];
  for (const scheme of SCHEMES) {
    cpSync(join(released, installed, scheme), join(cwd, installed, scheme), { recursive: true });
  }
  await addDeclarations(commit, cwd);
  return cwd;
}

// ES modules stand for CommonJS too, since api.test.ts holds core to the same exports in both.
describe("released schemes, on today's core", () => {
  const folders = {};
  beforeAll(async () => {
    for (const commit of RELEASED_COMMITS) folders[commit] = await onTodaysCore(commit);
  });

  it.each(RELEASED_COMMITS)('pass the checks of %s', async (commit) => {
    expect(JSON.parse(await node(['main.js'], { cwd: folders[commit] }))).toEqual(THREADS);
  });

  it('compile', async () => {
    const programs = Object.values(folders).map((cwd) => join(cwd, 'main.mts'));
    const flags = ['--module', 'nodenext', '--lib', 'es2022,dom,esnext.disposable'];
    expect(await typecheck(inProject(), ...flags, ...programs)).toBe('');
  });
});
