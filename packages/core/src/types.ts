/** A source of time: Unix milliseconds, which may be fractional. */
export type Clock = () => number;

/** A source of randomness: it overwrites all of `bytes` with random values. */
export type RandomSource = (bytes: Uint8Array) => void;

/** Where a generator gets its time and randomness. */
export interface SourceOptions {
  /** Replaces the system clock. */
  clock?: Clock | undefined;
  /** Replaces the platform's CSPRNG. It is asked for just the bytes of the ID at hand. */
  random?: RandomSource | undefined;
}

/**
 * A string known to be an ID of one scheme. The property exists only in types; its key is not a
 * symbol so that the ESM and CommonJS declarations agree.
 */
export type Branded<Scheme extends string> = string & { readonly '~scheme': Scheme };

/** Inclusive bounds for an index scan: `WHERE id BETWEEN min AND max`. */
export interface IdRange<Id> {
  /** The lowest ID of the period. */
  readonly min: Id;
  /** The highest ID of the period. */
  readonly max: Id;
}
