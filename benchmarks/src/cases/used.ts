// An ID that is made and then used. A string that is a slice of another pays for that only here.
import type { Pairing } from '../pairings.js';
import { type Cases, using } from './define.js';
import { OURS } from './ours.js';
import { PEERS } from './peers.js';

const MAP_SIZE = 1024;

const USES: Record<string, (generate: () => string) => () => unknown> = {
  JSON: (generate) => () => JSON.stringify({ id: generate() }),
  'a Map'(generate) {
    const map = new Map<string, number>();
    return () => {
      if (map.size === MAP_SIZE) map.clear();
      return map.set(generate(), map.size);
    };
  },
  'a buffer'(generate) {
    const buffer = Buffer.alloc(64);
    return () => buffer.write(generate());
  },
};

/** Each of our sizes, and nanoid at the same length. */
const SIZES = { 'shortId()': 'nanoid(14)', 'shortIdWithBytes(16)': 'nanoid(22)' };

const usedCase = (name: string, use: string): string => `${name}, put in ${use}`;

export const USED_PAIRS: readonly Pairing[] = Object.entries(SIZES).flatMap(([ours, peer]) =>
  Object.keys(USES).map((use) => ({ ours: usedCase(ours, use), against: [usedCase(peer, use)] })),
);

export const USED: Cases = Object.fromEntries(
  Object.entries(SIZES)
    .flat()
    .flatMap((name) =>
      Object.entries(USES).map(([use, make]) => [
        usedCase(name, use),
        using(OURS[name] ?? PEERS[name], (generate) => make(generate as () => string)),
      ]),
    ),
);
