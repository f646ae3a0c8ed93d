// An ID's words as hex, in each of the three ways of grouping the digits.
import { codeBuffer, digitCodes, HEX } from '@ids/core/internal';
import { readGroup } from '../../uuid/reader.js';
import { DASH, TEXT_LENGTH, UUID_GROUPS } from '../../uuid/text.js';
import { type Words, writeWords } from './words.js';

const DIGITS = /* @__PURE__ */ digitCodes(HEX);

function textOf(c: readonly number[]): string {
  if (c.length !== TEXT_LENGTH) return String.fromCharCode(...c);
  // biome-ignore format: spelt out, as a spread costs a quarter more
  return String.fromCharCode(
    c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11],
    c[12], c[13], c[14], c[15], c[16], c[17], c[18], c[19], c[20], c[21], c[22], c[23],
    c[24], c[25], c[26], c[27], c[28], c[29], c[30], c[31], c[32], c[33], c[34], c[35],
  );
}

/**
 * Makes a function that writes words as hex. `starts` places the eight groups of four digits, and
 * dashes fill the gaps. Only the words that differ from the last call's are written again.
 */
function createGroupWriter(starts: readonly number[]): (words: Words) => string {
  const [at0, at1, at2, at3, at4, at5, at6, at7] = starts;
  const codes = codeBuffer(at7 + 4).fill(DASH);
  const written = new Int32Array(3);

  function writeGroup(at: number, group: number): void {
    codes[at] = DIGITS[(group >> 12) & 15];
    codes[at + 1] = DIGITS[(group >> 8) & 15];
    codes[at + 2] = DIGITS[(group >> 4) & 15];
    codes[at + 3] = DIGITS[group & 15];
  }

  function writeSteadyWords(high: number, sequence: number, node: number): void {
    writeGroup(at0, high >> 16);
    writeGroup(at1, high);
    writeGroup(at4, sequence >> 16);
    writeGroup(at5, sequence);
    writeGroup(at6, node >> 16);
    writeGroup(at7, node);
    written[0] = high;
    written[1] = sequence;
    written[2] = node;
  }

  writeSteadyWords(0, 0, 0);
  return ({ high, low, sequence, node }) => {
    if (high !== written[0] || sequence !== written[1] || node !== written[2]) {
      writeSteadyWords(high, sequence, node);
    }
    writeGroup(at2, low >> 16);
    writeGroup(at3, low);
    return textOf(codes);
  };
}

/** Where the groups of four digits start in 4-4-8-4-12, and in plain hex. */
export const ID_GROUPS: readonly number[] = [0, 5, 10, 14, 19, 24, 28, 32];
export const HEX_GROUPS: readonly number[] = [0, 4, 8, 12, 16, 20, 24, 28];

export const writeId: (words: Words) => string = /* @__PURE__ */ createGroupWriter(ID_GROUPS);
export const writeUuid: (words: Words) => string = /* @__PURE__ */ createGroupWriter(UUID_GROUPS);
export const writeHex: (words: Words) => string = /* @__PURE__ */ createGroupWriter(HEX_GROUPS);

/** Unpadded base64, for hosts with no `Buffer`. Core's codec would add a sixth to a bundle of `MID`. */
export function writeBase64(words: Words, alphabet: string): string {
  const bytes = writeWords(words, new Uint8Array(18));
  const digits: string[] = [];
  for (let bit = 0; bit < 128; bit += 6) {
    const pair = (bytes[bit >> 3] << 8) | bytes[(bit >> 3) + 1];
    digits.push(alphabet[(pair >> (10 - (bit & 7))) & 63]);
  }
  return digits.join('');
}

/** Reads hex whose groups of four digits begin at `starts`. The caller has checked the digits. */
export function readText(text: string, starts: readonly number[]): Words {
  const word = (index: number): number =>
    (readGroup(text, starts[index]) << 16) | readGroup(text, starts[index + 1]);
  return { high: word(0), low: word(2), sequence: word(4), node: word(6) };
}
