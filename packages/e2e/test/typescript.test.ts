// The declarations, checked in full by the oldest compiler that we support and by the newest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { inProject, typedProgram } from '../support/projects.js';
import { dependency, node, program, ROOT } from '../support/shell.js';

const BYTES = `
  import { Monoton } from '@ids/monoton';
  import { toBinary } from '@ids/pikaid';
  import { createId, IdsService } from '@ids/sha3-cache';
  const bytes = [toBinary(id), new MID().toBytes(), new Monoton({ node: 1 }).nextBytes(), createId().bytes] as const;
  type IsAny<Type> = 0 extends 1 & Type ? true : false;
  export const isAny: IsAny<(typeof bytes)[number]> = false;
  export const plain: readonly Uint8Array[] = bytes;
  export const stopped: PromiseLike<void> = new IdsService()[Symbol.asyncDispose]();`;

const AWAIT_USING = `
  import { leaseNode } from '@ids/monoton/postgres';
  export async function dispose(client: Parameters<typeof leaseNode>[0]) {
    await using service = new IdsService();
    await using generator = await leaseNode(client);
  }`;

const PROGRAMS = ['brands', 'doubles', 'wrappers'];
const FILES = Object.fromEntries(
  PROGRAMS.map((name) => [`${name}.ts`, readFileSync(program(`${name}.ts`), 'utf8')]),
);
const IMPORTS = PROGRAMS.map((name) => `import './${name}.js';`);

const EXACT_BYTES = 'export const exact: readonly Uint8Array<ArrayBuffer>[] = bytes;';

const WITH_NODE_TYPES = `--types node --typeRoots ${ROOT}/node_modules/@types`;
const SETTINGS = {
  nodenext: '--module nodenext main.mts main.cts',
  bundler: '--module esnext --moduleResolution bundler main.mts',
  'react-native':
    '--module esnext --moduleResolution bundler --customConditions react-native main.mts',
  node10: '--module commonjs --moduleResolution node --esModuleInterop main.ts',
  "Node's types and no DOM": `--module nodenext --lib es2022 ${WITH_NODE_TYPES} main.mts main.cts`,
  'the disposable lib': '--module nodenext --lib es2022,dom,esnext.disposable main.mts main.cts',
};

describe.each([
  ['5.0', dependency('typescript-5.0'), [], ['nodenext', 'bundler', 'node10']],
  ['5.4', dependency('typescript-5.4'), [AWAIT_USING], ['nodenext', 'the disposable lib']],
  [
    '5.9',
    join(ROOT, 'node_modules/typescript'),
    [AWAIT_USING, EXACT_BYTES],
    ['nodenext', 'bundler', "Node's types and no DOM"],
  ],
  [
    '7',
    dependency('typescript-7'),
    [AWAIT_USING, EXACT_BYTES],
    ['nodenext', 'bundler', "Node's types and no DOM", 'the disposable lib', 'react-native'],
  ],
])('TypeScript %s', (_, compiler, newerFeatures, settings) => {
  it.each(settings)('compiles with %s', async (name) => {
    const source = [typedProgram('@ids'), BYTES, ...IMPORTS, ...newerFeatures].join('\n');
    const cwd = inProject({
      'main.ts': source,
      'main.mts': source,
      'main.cts': source,
      ...FILES,
      'package.json': {},
    });
    const flags = `--strict --noEmit --skipDefaultLibCheck --target es2022 ${SETTINGS[name]}`.split(
      ' ',
    );
    expect(await node([join(compiler, 'bin/tsc'), ...flags], { cwd })).toBe('');
  });
});
