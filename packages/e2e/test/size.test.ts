import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { bundle } from '../support/checks.js';
import { ENTRIES, inProject } from '../support/projects.js';

it.each([
  ['shortId', 'short-id', 1300],
  ['generate', 'pikaid', 1900],
  ['Monoton', 'monoton', 6400],
  ['MID', 'monotonic-id', 4900],
  ['IdsService', 'sha3-cache', 14_400],
])('%s of %s is at most %i bytes, minified and gzipped', async (name, scheme, budget) => {
  const code = await bundle(inProject({ 'main.js': `export { ${name} } from '@ids/${scheme}';` }));
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name} of ${scheme}: ${size} bytes`);
  expect(size).toBeLessThanOrEqual(budget);
});

it('an import that is not used costs nothing', async () => {
  const imports = ENTRIES.map((entry, at) => `import * as unused${at} from '@ids/${entry}';`);
  expect(await bundle(inProject({ 'main.js': imports.join('\n') }))).toBe('');
});
