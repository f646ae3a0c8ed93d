// One secret's cipher: a block of 16 bytes to an ID, and back. Users keep these IDs, so nothing
// here may ever give another result.
import {
  joinFlat,
  readTypeIdDigits,
  readWord,
  TYPEID_DIGITS,
  writeTypeIdDigits,
  writeWord,
} from '@ids/core/internal';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { BLOCK_BYTES, createAes, KEY_BYTES } from './aes.js';

/** What one secret gives for one prefix. Its keys lie in closures, where no logger can see them. */
export interface Cipher {
  /** Two digits that say which secret this is. */
  readonly label: string;
  /** The whole ID of a block: the prefix, the label and 26 digits. */
  readonly encrypt: (block: Uint8Array) => string;
  /** The block of the 26 digits at `start`, or `undefined` if they are none. */
  readonly decrypt: (text: string, start: number) => Uint8Array | undefined;
}

/** The UTF-8 of well-formed text. jsdom and older React Native have no `TextEncoder`. */
function utf8(text: string): Uint8Array {
  const units = encodeURIComponent(text).match(/%..|./g) ?? [];
  return Uint8Array.from(units, (unit) =>
    unit.length > 1 ? Number.parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  );
}

export function createCipher(secret: string, prefix: string): Cipher {
  const derive = (info: string, length: number): Uint8Array =>
    hkdf(sha256, utf8(secret), undefined, utf8(info), length);
  const [high, low] = derive('@ids/opaque/label', 2);
  const topTenBits = (high << 2) | (low >> 6);
  const label = TYPEID_DIGITS[topTenBits >> 5] + TYPEID_DIGITS[topTenBits & 31];
  const head = joinFlat(`${prefix}_`, label);
  const aes = createAes(derive(`@ids/opaque/key/${prefix}`, KEY_BYTES));
  const received = new Uint8Array(BLOCK_BYTES);

  return {
    label,
    encrypt(block) {
      const sent = aes.encrypt(block);
      const digits = writeTypeIdDigits(
        readWord(sent, 0),
        readWord(sent, 4),
        readWord(sent, 8),
        readWord(sent, 12),
      );
      return joinFlat(head, digits);
    },
    decrypt(text, start) {
      const words = readTypeIdDigits(text, start);
      if (!words) return undefined;
      for (let index = 0; index < 4; index++) writeWord(received, 4 * index, words[index]);
      return aes.decrypt(received);
    },
  };
}
