import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { bundle } from '../support/checks.js';
import { ENTRIES, inProject } from '../support/projects.js';

// If a feature must pass a budget, raise it and say why. Never drop a check to stay under one.
const BUDGETS = [
  ['uuidv7', 'monotonic-id', 2200],
  ['typeid', 'monotonic-id', 2400],
  ['typeid, parseTypeid, formatTypeid', 'monotonic-id', 3050],
  ['oneOf, withAliases', 'kinds', 3000],
  ['idSchema, keyCodec', 'zod', 1400],
  ['typeidScheme', 'monotonic-id', 7400],
  ['opaqueScheme', 'opaque', 13_600],
  ['opaqueIntegers', 'opaque', 12_700],
  ['shortId', 'short-id', 1350],
  ['shortIdWithBytes', 'short-id', 2000],
  ['generate', 'pikaid', 1950],
  ['MID', 'monotonic-id', 5410],
  ['Monoton', 'monoton', 7060],
  ['IdsService', 'sha3-cache', 15_080],
  ['createScheme', 'short-id', 7740],
  ['createScheme', 'pikaid', 5500],
  ['createScheme', 'monotonic-id', 7400],
  ['createScheme, Monoton', 'monoton', 8270],
  ['createScheme', 'sha3-cache', 11_830],
];

it.each(BUDGETS)(
  '%s of %s is within %i bytes, minified and gzipped',
  async (names, library, budget) => {
    const code = await bundle(
      inProject({ 'main.js': `export { ${names} } from '@ids/${library}';` }),
      { external: ['zod'] },
    );
    const size = gzipSync(code, { level: 9 }).length;
    console.log(`${names} of ${library}: ${size} bytes of ${budget}`);
    expect(size).toBeLessThanOrEqual(budget);
  },
);

it('an import that is not used costs nothing', async () => {
  const imports = ENTRIES.map((entry, at) => `import * as unused${at} from '@ids/${entry}';`);
  expect(await bundle(inProject({ 'main.js': imports.join('\n') }))).toBe('');
});
