/** WebAssembly text for the operations of Keccak, on one 64-bit lane or on two side by side. */
export interface Lanes {
  readonly type: 'i64' | 'v128';
  /** How many messages are hashed at once. */
  readonly count: number;
  xor(a: string, b: string): string;
  /** `a & ~b` */
  andNot(a: string, b: string): string;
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
  andNot: (a, b) => `(i64.and ${a} (i64.xor ${b} (i64.const -1)))`,
  rotate: (local, bits) => `(i64.rotl (local.get ${local}) (i64.const ${bits}))`,
  splat: (value) => value,
  gather: (first) => `(i64.load ${first})`,
  extract: (value) => value,
};

export const simd: Lanes = {
  type: 'v128',
  count: 2,
  xor: (a, b) => `(v128.xor ${a} ${b})`,
  andNot: (a, b) => `(v128.andnot ${a} ${b})`,
  rotate: (local, bits) => `(v128.or
    (i64x2.shl (local.get ${local}) (i32.const ${bits}))
    (i64x2.shr_u (local.get ${local}) (i32.const ${64 - bits})))`,
  splat: (value) => `(i64x2.splat ${value})`,
  gather: (first, second) => `(v128.load64_lane 1 ${second} (v128.load64_zero ${first}))`,
  extract: (value, lane) => `(i64x2.extract_lane ${lane} ${value})`,
};
