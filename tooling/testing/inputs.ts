import fc from 'fast-check';

/** Values that no size, count or offset argument may take (0 aside, which offsets may). */
export const BAD_SIZES = [0, -1, 2.1, Number.NaN, Infinity, 2 ** 31, '10', null, 10n, {}];

export const BAD_DATES = [new Date(Number.NaN), '2026-01-01', 1_700_000_000_000, null, undefined];

export const BAD_RANGE_ENDS = [new Date(Number.NaN), Number.NaN, '2026-01-01', false, 10n, {}];

export const BAD_READINGS = [Number.NaN, Infinity, -Infinity, -1, 1e18, '1000', undefined, null];

/** Mistaken `random` options, which leave their argument as it was. */
export const BAD_SOURCES = [
  () => 0.5,
  () => 7,
  () => {},
  (bytes) => bytes,
  (bytes) => bytes.map(() => 7),
  (bytes) => Array.from(bytes, () => 7),
  async () => {},
];

/** Valid strings with one character inserted, removed or replaced. */
export function nearMisses(valid) {
  const character = fc.oneof(
    fc.string({ unit: 'binary-ascii', maxLength: 1 }),
    fc.constantFrom('', '\n', '=', '-', 'z', 'A', 'é', 'İ', '\u212a', '\u0130', '\u0161'),
  );
  return fc.tuple(valid, fc.nat(), fc.nat(1), character).map(([text, index, removed, added]) => {
    const at = index % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + removed);
  });
}

/** A repeatable stream of numbers in [0, 1): Marsaglia's xorshift32. */
export function seededNumbers(seed) {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** A repeatable `random` option. */
export function seededRandom(seed) {
  const next = seededNumbers(seed);
  return (bytes) => {
    for (let index = 0; index < bytes.length; index++) bytes[index] = next() * 256;
  };
}

/** A clock that gives these readings in turn and then stays on the last. */
export function readings(...values) {
  return () => (values.length > 1 ? values.shift() : values[0]);
}

const HOUR = 3_600_000;
const LANDMARKS = [2 ** 31 * 1000, 2 ** 32 * 1000];

/**
 * A clock that starts at 0 and, in random spells, runs, stands still, turns coarse, steps back and
 * leaps 8 hours. It crosses 2038 after 300,000 readings and 2106 after 600,000.
 */
export function hostileClock(seed) {
  const next = seededNumbers(seed);
  let now = 0;
  let calls = 0;
  let step = 0;
  let grain = 0;
  return () => {
    if (++calls % 300_000 === 0) now = (LANDMARKS[calls / 300_000 - 1] ?? now) - 5;
    if (next() < 0.002) {
      step = [0, 0.0001, 0.01, 1][Math.floor(next() * 4)];
      grain = [0, 0, 1, 100][Math.floor(next() * 4)];
      const jump = next();
      if (jump < 0.3) now = Math.max(0, now - next() * 2000);
      else if (jump < 0.31) now = Math.max(0, now - HOUR);
      else if (jump < 0.35) now += 8 * HOUR;
    }
    now += step * next();
    return grain ? now - (now % grain) : now;
  };
}
