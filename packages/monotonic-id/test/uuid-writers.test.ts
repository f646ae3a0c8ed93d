import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writeUuidWords } from '../src/uuid/writer.js';
import { writeUuidWords as writeOnBun } from '../src/uuid/writer-on-bun.js';

function plainUuid(words) {
  const digits = words.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

it.each([
  ['the usual writer', writeUuidWords],
  ["Bun's writer", writeOnBun],
])('%s spells any words, signed or not, as plain code does', (_, write) => {
  const word = fc.integer({ min: -(2 ** 31), max: 2 ** 32 - 1 });
  const words = fc.tuple(word, word, word, word);
  fc.assert(
    fc.property(words, words, (first, second) => {
      // Both are written before either is read, so that a reused buffer would show.
      expect([write(...first), write(...second)]).toEqual([plainUuid(first), plainUuid(second)]);
    }),
  );
});
