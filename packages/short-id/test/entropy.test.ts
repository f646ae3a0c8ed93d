import { fillRandom, resetOrder, withPrefix } from '@ids/core';
import { expect, it, vi } from 'vitest';
import { bitsOfBytes, draw, expectOwnRandomBits } from '#testing';
import {
  createGenerator,
  createScheme,
  shortId,
  shortIdOrdered,
  shortIdOrderedWithBytes,
  shortIdWithBytes,
} from '../src/index.js';
import { SORTABLE } from './helpers.js';

const sizesFrom = (least) => Array.from({ length: 33 - least }, (_, at) => least + at);
const bitsOfText = (id) => bitsOfBytes(Buffer.from(id, 'base64url'));
const bitsOfTail = (id) =>
  Array.from(id.slice(9), (digit) => SORTABLE.indexOf(digit).toString(2).padStart(6, '0')).join('');

// Draws that start or end badly are made again, so these tests need one that no flip can spoil.
const AWAY_FROM_REDRAWS = { poolBytes: 80, seeds: 30, fillRandom };

it('shortId takes each bit from its own bit of the CSPRNG', () => {
  expectOwnRandomBits(() => draw(shortId, 3).map(bitsOfText).join(''), AWAY_FROM_REDRAWS);
});

it.each(sizesFrom(1))('so does a random ID of %i bytes', (size) => {
  expectOwnRandomBits(() => {
    const ids = draw(() => shortIdWithBytes(size), 2);
    const bytes = Buffer.from(ids[0], 'base64url');
    if (bytes.length !== size || bytes.toString('base64url') !== ids[0]) expect.fail(ids[0]);
    return ids.map(bitsOfText).join('');
  }, AWAY_FROM_REDRAWS);
});

it.each([10, 16, 32])('so does a prefixed ID of %i bytes', (bytes) => {
  const { generate, parse } = withPrefix('usr', createScheme({ bytes }));
  expectOwnRandomBits(
    () => draw(generate, 2).map(parse).map(bitsOfText).join(''),
    AWAY_FROM_REDRAWS,
  );
});

it.each(sizesFrom(8))('so does the tail of an ordered ID of %i bytes', (size) => {
  expectOwnRandomBits(() => {
    let now = 0;
    const generator = createGenerator({ clock: () => now++ });
    return draw(() => bitsOfTail(generator.shortIdOrderedWithBytes(size)), 2).join('');
  }, AWAY_FROM_REDRAWS);
});

it.each([9, 10, 16])('so does the tail of %i bytes in the base64url layout', (size) => {
  expectOwnRandomBits(() => {
    let now = 0;
    const generator = createGenerator({ clock: () => now++, layout: 'base64url' });
    return draw(() => bitsOfText(generator.shortIdOrderedWithBytes(size)).slice(64), 2).join('');
  }, AWAY_FROM_REDRAWS);
});

it.each([shortIdOrdered, () => shortIdOrderedWithBytes(16)])(
  'so does the tail from a default generator (%#)',
  (generate) => {
    vi.useFakeTimers();
    const drawTail = () => {
      vi.advanceTimersByTime(1);
      return bitsOfTail(generate());
    };
    expectOwnRandomBits(() => draw(drawTail, 2).join(''), AWAY_FROM_REDRAWS);
    resetOrder();
  },
);
