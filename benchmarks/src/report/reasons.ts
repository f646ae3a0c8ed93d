// The reason for each row that a peer can win.

/** The first whose pattern fits "our case: the peer's case" applies. */
const REASONS: readonly (readonly [row: RegExp, reason: string])[] = [
  [/^first /, 'Core is a second package to find and load, and each package loads whole.'],
  [
    /: nanoid/,
    'nanoid cuts its IDs from one long string, which each then keeps alive. Ours are strings of their own.',
  ],
  [/^shortIdOrdered/, 'Microseconds take two readings of the clock.'],
  [/^(typeid|uuidv7).*: @sapphire/, 'A snowflake has half the bits, and none of them is random.'],
  [/: (crypto|Bun|node:crypto|Buffer|Uint8Array)/, 'The peer is one call of native code.'],
];

export function reasonFor(ours: string, peer: string): string {
  return REASONS.find(([pattern]) => pattern.test(`${ours}: ${peer}`))?.[1] ?? 'Not yet known.';
}
