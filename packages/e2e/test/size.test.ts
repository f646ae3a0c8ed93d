import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { bundle } from '../support/checks.js';
import { ENTRIES, inProject } from '../support/projects.js';

// An import that is over its budget has a fourth figure, the size to which it is held until it is under.
const IMPORTS = [
  ['uuidv7', 'monotonic-id', 2200],
  ['typeid', 'monotonic-id', 2500],
  ['typeidScheme', 'monotonic-id', 5200, 6310],
  ['opaqueScheme', 'opaque', 12_200],
  ['shortId', 'short-id', 1300],
  ['shortIdWithBytes', 'short-id', 2000],
  ['generate', 'pikaid', 1900],
  ['MID', 'monotonic-id', 4900, 5190],
  ['Monoton', 'monoton', 6400, 6770],
  ['IdsService', 'sha3-cache', 14_400],
  ['createScheme', 'short-id', 7450],
  ['createScheme', 'pikaid', 5150],
  ['createScheme', 'monotonic-id', 6420, 6800],
  ['createScheme, Monoton', 'monoton', 7270, 7920],
  ['createScheme', 'sha3-cache', 10_780, 11_300],
];

it.each(IMPORTS)(
  '%s of %s has not grown past its limit, minified and gzipped',
  async (names, library, budget, heldAt) => {
    const code = await bundle(
      inProject({ 'main.js': `export { ${names} } from '@ids/${library}';` }),
    );
    const size = gzipSync(code, { level: 9 }).length;
    console.log(
      `${names} of ${library}: ${size} bytes, ${size > budget ? 'over' : 'within'} ${budget}`,
    );
    expect(size).toBeLessThanOrEqual(heldAt ?? budget);
  },
);

it('an import that is not used costs nothing', async () => {
  const imports = ENTRIES.map((entry, at) => `import * as unused${at} from '@ids/${entry}';`);
  expect(await bundle(inProject({ 'main.js': imports.join('\n') }))).toBe('');
});
