/**
 * A Pikaid as numbers: Unix seconds, and the 96 random bits as three 32-bit words, highest first.
 * The words may be signed.
 */
export interface Fields {
  seconds: number;
  high: number;
  middle: number;
  low: number;
}

/** 36^7 - 1: a second in the year 4453. */
export const MAX_SECONDS = 78_364_164_095;
export const MAX_MILLISECONDS = 78_364_164_095_999;

export function createFields(seconds = 0, word = 0): Fields {
  return { seconds, high: word, middle: word, low: word };
}
