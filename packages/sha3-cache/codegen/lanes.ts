/** WebAssembly text for a value, and whether it has every bit flipped. */
export interface Operand {
  readonly text: string;
  readonly isFlipped: boolean;
}

/** WebAssembly text for the operations of Keccak, on one 64-bit lane or on two side by side. */
export interface Lanes {
  readonly type: 'i64' | 'v128';
  /** How many messages are hashed at once. */
  readonly count: number;
  xor(a: string, b: string): string;
  /** The lanes of the state that are kept with every bit flipped. */
  readonly flipped: readonly number[];
  /** `~a & b`, of values that may be flipped, and flipped itself if `flip` is set. */
  notAnd(a: Operand, b: Operand, flip: boolean): string;
  /** Rotates a local to the left. */
  rotate(local: string, bits: number): string;
  /** One i64 in every lane. */
  splat(value: string): string;
  /** One word of each message, from these addresses. */
  gather(first: string, second: string): string;
  /** The i64 in one lane. */
  extract(value: string, lane: number): string;
}

export const scalar: Lanes = {
  type: 'i64',
  count: 1,
  xor: (a, b) => `(i64.xor ${a} ${b})`,
  // There is no i64.andnot. With these flipped, most of chi needs only AND or OR: the "lane
  // complementing transform" of the Keccak team.
  flipped: [1, 2, 8, 12, 17, 20],
  notAnd(a, b, flip) {
    const not = (text: string, wanted: boolean): string =>
      wanted ? `(i64.xor ${text} (i64.const -1))` : text;
    if (a.isFlipped === b.isFlipped) {
      return flip
        ? `(i64.or ${not(a.text, a.isFlipped)} ${not(b.text, !b.isFlipped)})`
        : `(i64.and ${not(a.text, !a.isFlipped)} ${not(b.text, b.isFlipped)})`;
    }
    return not(`(i64.${a.isFlipped ? 'and' : 'or'} ${a.text} ${b.text})`, flip === a.isFlipped);
  },
  rotate: (local, bits) => `(i64.rotl (local.get ${local}) (i64.const ${bits}))`,
  splat: (value) => value,
  gather: (first) => `(i64.load ${first})`,
  extract: (value) => value,
};

export const simd: Lanes = {
  type: 'v128',
  count: 2,
  xor: (a, b) => `(v128.xor ${a} ${b})`,
  flipped: [],
  notAnd: (a, b) => `(v128.andnot ${b.text} ${a.text})`,
  rotate: (local, bits) => `(v128.or
    (i64x2.shl (local.get ${local}) (i32.const ${bits}))
    (i64x2.shr_u (local.get ${local}) (i32.const ${64 - bits})))`,
  splat: (value) => `(i64x2.splat ${value})`,
  gather: (first, second) => `(v128.load64_lane 1 ${second} (v128.load64_zero ${first}))`,
  extract: (value, lane) => `(i64x2.extract_lane ${lane} ${value})`,
};
