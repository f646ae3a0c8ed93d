import type { SourceOptions } from '@ids/core';
import { checkOptions } from '@ids/core/internal';
import { hashFrom } from './hash-now.js';
import { digestLengthOf, type Mode, sha3Hasher } from './hashers/sha3.js';
import { createHexMaker } from './hex-maker.js';
import { Id, type Sha3Hex } from './id.js';

/** Options for {@link createId}. */
export interface CreateIdOptions extends SourceOptions {
  /** The hash function. Defaults to `'sha3-256'`. */
  mode?: Mode | undefined;
}

/** Makes one ID, with no service or cache. */
export function createId(options: CreateIdOptions = {}): Id {
  const { mode } = checkOptions(options);
  return new Id(hashFrom(sha3Hasher(digestLengthOf(mode)), options));
}

/** A new SHA3-256 ID, as 64 hex digits. */
export const createIdAsSha256: () => Sha3Hex = /* @__PURE__ */ createHexMaker(32);

/** A new SHA3-512 ID, as 128 hex digits. */
export const createIdAsSha512: () => Sha3Hex = /* @__PURE__ */ createHexMaker(64);
