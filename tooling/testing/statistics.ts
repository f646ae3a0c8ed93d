import { expect } from 'vitest';

// A fair source passes a 6.5-sigma bound all but once in 10^10, so thousands of these checks can
// run on every commit without a false alarm.
const SIGMAS = 6.5;

function expectFrequency(hits, trials, probability, label) {
  const deviation = Math.sqrt(trials * probability * (1 - probability));
  expect(Math.abs(hits - trials * probability), label).toBeLessThanOrEqual(SIGMAS * deviation);
}

/** Asserts that each bit of these byte arrays is set half the time, from bit `from` on. */
export function expectFairBits(samples, from = 0) {
  for (let bit = from; bit < samples[0].length * 8; bit++) {
    let ones = 0;
    for (const bytes of samples) ones += (bytes[bit >> 3] >> (7 - (bit & 7))) & 1;
    expectFrequency(ones, samples.length, 0.5, `bit ${bit}`);
  }
}

/** Asserts that, at each position from `from` up to `to`, just `alphabet` occurs, and evenly. */
export function expectFairCharacters(samples, alphabet, from = 0, to = samples[0].length) {
  for (let position = from; position < to; position++) {
    const counts = new Map();
    for (const text of samples) counts.set(text[position], (counts.get(text[position]) ?? 0) + 1);
    expect([...counts.keys()].sort()).toEqual([...alphabet].sort());
    for (const [character, hits] of counts) {
      expectFrequency(hits, samples.length, 1 / alphabet.length, `${character} at ${position}`);
    }
  }
}

/** An array of `count` results of `generate`. */
export const draw = (generate, count) => Array.from({ length: count }, () => generate());
