import type { IdSchema } from '@ids/core';
import { createSchema } from '@ids/core/internal';
import type { Sha3Hex } from './id.js';

/** A schema for the lower-case hex of digests that have any of these lengths. */
export function hexSchema<Text>(...lengths: number[]): IdSchema<Text> {
  return createSchema(
    (id) => typeof id === 'string' && lengths.includes(id.length) && !/[^0-9a-f]/.test(id),
    `${lengths.join(' or ')} lower-case hex digits`,
  );
}

/** A Standard Schema for what `asHex()` gives, in any mode. */
export const schema: IdSchema<Sha3Hex> = /* @__PURE__ */ hexSchema(56, 64, 96, 128);
