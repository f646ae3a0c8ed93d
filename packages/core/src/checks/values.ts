// These go by internal slots, not `instanceof`, which fails on values from another realm (Jest,
// iframes).

/** Whether `value` is a `Uint8Array` or a `Buffer`. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** The Unix milliseconds of a `Date` (`NaN` for an invalid one), or `undefined` for anything else. */
export function timeOf(value: unknown): number | undefined {
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return undefined;
  }
}
