import { expect, it, vi } from 'vitest';
import { BAD_SOURCES, expectIdError } from '#testing';
import { guardRandom } from '../src/internal.js';

function drawFrom(random, length) {
  const bytes = new Uint8Array(length);
  guardRandom(random)(bytes);
  return [...bytes];
}

it.each(BAD_SOURCES)('refuses a source that writes nothing: %s', (random) => {
  for (const length of [1, 12, 128]) expectIdError(() => drawFrom(random, length));
});

it('refuses a source that stops writing', () => {
  const queue = [[1, 2]];
  const guarded = guardRandom((bytes) => bytes.set(queue.shift() ?? []));
  guarded(new Uint8Array(2));
  expectIdError(() => guarded(new Uint8Array(2)));
});

it('passes on every constant, whatever the source returns', () => {
  for (let byte = 0; byte < 256; byte++) {
    for (const length of [0, 1, 2, 128]) {
      const random = (bytes) => bytes.fill(byte) && Promise.resolve();
      expect(drawFrom(random, length)).toEqual(Array(length).fill(byte));
    }
  }
});

it('asks a source that writes zeros only once', () => {
  const random = vi.fn((bytes) => bytes.fill(0));
  drawFrom(random, 12);
  expect(random).toHaveBeenCalledOnce();
});

it('leaves zeros where a source writes only some bytes', () => {
  expect(drawFrom((bytes) => bytes.set([1, 2], 4), 10)).toEqual([0, 0, 0, 0, 1, 2, 0, 0, 0, 0]);
});
