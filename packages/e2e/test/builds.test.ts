// The shape of what is built, and released schemes on top of it.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { checksFolder, THREADS } from '../support/checks.js';
import {
  ENTRIES,
  FIRST_ID,
  inProject,
  SCHEMES,
  typecheck,
  typedProgram,
  withBuildCache,
} from '../support/projects.js';
import { RELEASED_COMMIT } from '../support/released.js';
import { folderWith, node, ROOT, run } from '../support/shell.js';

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

describe('released schemes, on the new core', () => {
  let cwd;
  beforeAll(async () => {
    const released = folderWith();
    await run('sh', ['-c', `git archive ${RELEASED_COMMIT} | tar -xC ${released}`], { cwd: ROOT });
    const options = { cwd: released, env: await withBuildCache() };
    await run('pnpm', ['install', '--frozen-lockfile'], options);
    await run('pnpm', ['build', '--filter=@ids/cli^...'], options);

    cwd = checksFolder({ 'main.mts': typedProgram('@ids'), 'main.cts': typedProgram('@ids') });
    cpSync(join(released, 'packages/e2e/programs/checks.js'), join(cwd, 'checks.js'));
    // Core is left to be found one folder up, among the new tarballs.
    for (const scheme of SCHEMES) {
      const from = join(released, 'packages', scheme);
      const { files } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
      for (const path of [...files, 'package.json']) {
        cpSync(join(from, path), join(cwd, 'node_modules/@ids', scheme, path), { recursive: true });
      }
    }
    const noble = 'node_modules/@noble/hashes';
    cpSync(join(released, 'packages/sha3-cache', noble), join(cwd, noble), {
      recursive: true,
      dereference: true,
    });
  });

  it('pass their own checks', async () => {
    expect(JSON.parse(await node(['main.js'], { cwd }))).toEqual(THREADS);
  });

  it.each(SCHEMES)('%s makes an ID through require', async (scheme) => {
    const program = `
      const library = require('@ids/${scheme}');
      const { issues } = library.schema['~standard'].validate(${FIRST_ID[scheme]});
      console.log(JSON.stringify({ isValid: !issues, isReleased: !library.createScheme }));`;
    const printed = await node(['-e', program], { cwd });
    expect(JSON.parse(printed)).toEqual({ isValid: true, isReleased: true });
  });

  it('compile', async () => {
    expect(await typecheck(cwd, '--module', 'nodenext', 'main.mts', 'main.cts')).toBe('');
  });
});
