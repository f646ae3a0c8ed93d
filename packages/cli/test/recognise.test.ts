import { createHash } from 'node:crypto';
import { Monoton, millisecondSequencer, nanosecondSequencer, secondSequencer } from '@ids/monoton';
import { parseOrdered } from '@ids/short-id';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALL_KINDS, isLikelyId, recognise } from '../src/recognise/recognise.js';
import { isLikely } from '../src/recognise/weigh.js';
import { shortId } from '../src/schemes/short-id.js';
import { attempt } from '../src/schemes/spellings.js';
import { MID, PIKAID, PIKAID_HEX } from './helpers.js';

const likelyOf = (text) => recognise(text, ALL_KINDS, {}).filter(isLikely);
/** The same random-looking short IDs on every run. */
const shortIds = (count, bytes) =>
  Array.from({ length: count }, (_, at) =>
    createHash('sha256').update(String(at)).digest().toString('base64url', 0, bytes),
  );

it.each([10, 16, 32])(
  'recognises all but one in 5,000 random IDs of %i bytes as whole',
  (bytes) => {
    const missed = shortIds(30_000, bytes).filter(
      (id) => !likelyOf(id).some(({ prefix, reading }) => !prefix && reading.variant === 'random'),
    );
    expect(missed.length).toBeLessThanOrEqual(6);
  },
);

it.each([
  ['second', secondSequencer, 6],
  ['millisecond', millisecondSequencer, 8],
  ['nanosecond', nanosecondSequencer, 11],
])('finds monotons of the %s sequencer, wherever their counters start', (_, create, timeDigits) => {
  const start = Date.UTC(2020, 0);
  const missed = shortIds(5000, 32)
    .map((random, at) => {
      const sequencer = create({ clock: () => start + at * 31_415_926 });
      const time = new Monoton({ node: 0, sequencer }).next().slice(0, timeDigits);
      return (time + random.replace(/[_-]/g, '')).slice(0, 16);
    })
    .filter((id) => !likelyOf(id).some(({ reading }) => reading.scheme === 'monoton'));
  expect(missed).toEqual([]);
});

it.each(['usr', 'account', 'sk_live', 'apiKey', 'ORDER', 'Event', 'v2'])(
  'finds the prefix %s before short IDs with underscores of their own',
  (name) => {
    const withUnderscores = shortIds(2000, 10).filter((id) => id.includes('_'));
    expect(withUnderscores.length).toBeGreaterThan(300);
    for (const id of withUnderscores) {
      expect(likelyOf(`${name}_${id}`)[0]).toMatchObject({ prefix: name, reading: { id } });
    }
  },
);

it('reads a clear word as a prefix only, even where the whole has a usual size', () => {
  expect(likelyOf('account_qVEZuI1ruPLuRQ').map(({ prefix }) => prefix)).toEqual(['account']);
});

const texts = fc
  .tuple(
    fc.constantFrom('', '', 'usr_', 'x9Z_', '_', 'A', 'AA'),
    fc.oneof(
      fc.stringMatching(/^[\w-]{0,45}$/, { size: 'medium' }),
      fc.constantFrom(MID, PIKAID, PIKAID_HEX, 'HNla8xD8-PMOla', '0VeQ4rbg0000000J'),
      fc.string({ unit: 'binary' }),
    ),
  )
  .map((parts) => parts.join(''));

it('gives the same answer quickly as in full, and never throws', () => {
  const property = fc.property(texts, (text) => isLikelyId(text) === likelyOf(text).length > 0);
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

it('misses no plausible time that parseOrdered finds', () => {
  const starts = fc.constantFrom('AAY', 'AAZ', 'F', 'G', 'g', '0');
  const property = fc.property(starts, fc.stringMatching(/^[\w-]{7,14}$/), (start, rest) => {
    const time = attempt(() => parseOrdered(start + rest))?.timestamp.getTime();
    const times = shortId.read(start + rest, {}).map(({ madeAt }) => madeAt);
    if (time < Date.now()) expect(times).toContain(time);
    if (time === undefined) expect(times.filter(Boolean)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
