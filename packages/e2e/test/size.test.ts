import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { bundle } from '../support/checks.js';
import { ENTRIES, inProject } from '../support/projects.js';

// If a feature must pass a budget, raise it and say why. Never drop a check to stay under one.
const BUDGETS = [
  ['uuidv7', 'monotonic-id', 2160],
  ['typeid', 'monotonic-id', 2510],
  ['typeid, parseTypeid, formatTypeid', 'monotonic-id', 3190],
  ['oneOf, withAliases', 'kinds', 4400],
  ['idSchema, keyCodec', 'zod', 3160],
  ['idTypes', 'prisma', 6450],
  ['typeidScheme', 'monotonic-id', 7150],
  ['opaqueScheme', 'opaque', 14_360],
  ['opaqueIntegers', 'opaque', 13_570],
  ['shortId', 'short-id', 1430],
  ['shortIdWithBytes', 'short-id', 2080],
  ['generate', 'pikaid', 2040],
  ['MID', 'monotonic-id', 5150],
  ['Monoton', 'monoton', 7720],
  ['IdsService', 'sha3-cache', 14_400],
  ['createScheme', 'short-id', 7900],
  ['createScheme', 'pikaid', 5630],
  ['createScheme', 'monotonic-id', 7770],
  ['createScheme, Monoton', 'monoton', 9060],
  ['createScheme', 'sha3-cache', 11_940],
];

it.each(BUDGETS)(
  '%s of %s is within %i bytes, minified and gzipped',
  async (names, library, budget) => {
    const code = await bundle(
      inProject({ 'main.js': `export { ${names} } from '@ids/${library}';` }),
      { external: ['zod', '@prisma/*'] },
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
