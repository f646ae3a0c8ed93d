// What profiling found for each row that a peer can win.

const REASONS: readonly (readonly [row: RegExp, reason: string])[] = [
  [/^first createId/, 'It loads two files, and the larger holds two hash functions and the cache.'],
  [/^first /, 'Core is a second package to find and load, and Deno also decodes both source maps.'],
  [
    /^shortIdOrdered/,
    'Microseconds need the finer clock, which is slow in Deno, and on Bun and in Chromium the wall clock too.',
  ],
  [
    /^shortIdWithBytes\(16/,
    'nanoid cuts its IDs from one long string, which our IDs may not keep alive, and on Bun the peer is native code.',
  ],
  [
    /^shortId/,
    'nanoid cuts its IDs from one long string, which each ID then keeps alive, and ours are strings of their own.',
  ],
  [/^asBase64/, 'The peer is one call of native code.'],
  [
    /^createId/,
    'The peer hashes fixed bytes in native code, and ours also draws them and reads the clock.',
  ],
  [
    /generate\(\)|toID\(\)|next\(\)/,
    "In JavaScript, one clock reading and one string already cost nearly as much as Bun's native call.",
  ],
];

export function reasonFor(row: string): string {
  return REASONS.find(([pattern]) => pattern.test(row))?.[1] ?? '';
}
