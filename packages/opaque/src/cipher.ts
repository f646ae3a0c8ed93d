// One secret's cipher: a block of 16 bytes to 26 digits, and back. Users keep these digits, so nothing
// here may ever give another result.
import {
  readTypeIdDigits,
  readWord,
  TYPEID_DIGITS,
  writeTypeIdDigits,
  writeWord,
} from '@ids/core/internal';
// noble's `ecb()` expands its key for every block, which takes ten times as long as the block. These
// functions are outside its promise of stability, so its version is pinned.
import { unsafe as aes } from '@noble/ciphers/aes.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';

export const BLOCK_BYTES = 16;
const AES_256_KEY_BYTES = 32;

/** What one secret gives for one prefix. Its keys lie in closures, where no logger can see them. */
export interface Cipher {
  /** Two digits that say which secret this is. */
  readonly label: string;
  /** The digits of up to 16 bytes, which are filled with zeros to a block. */
  readonly encrypt: (bytes: Uint8Array) => string;
  /** The block of the 26 digits at `start`, good until the next call, or `undefined` if they are none. */
  readonly decrypt: (text: string, start: number) => Uint8Array | undefined;
}

/** The UTF-8 of well-formed text. jsdom and older React Native have no `TextEncoder`. */
function utf8(text: string): Uint8Array {
  const units = encodeURIComponent(text).match(/%..|./g) ?? [];
  return Uint8Array.from(units, (unit) =>
    unit.length > 1 ? Number.parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  );
}

/** noble's words are little-endian, and a TypeID's are big-endian. */
function swapBytes(word: number): number {
  return (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
}

/**
 * The same bits as signed words, which noble only XORs. With unsigned ones, about one Bun process in
 * five gives up optimising the rounds, and runs four times slower.
 */
function signed<Words extends Uint32Array>(roundKeys: Words): Words {
  return new Int32Array(roundKeys) as unknown as Words;
}

export function createCipher(secret: string, prefix: string): Cipher {
  const derive = (info: string, length: number): Uint8Array =>
    hkdf(sha256, utf8(secret), undefined, utf8(info), length);
  const [high, low] = derive('@ids/opaque/label', 2);
  const topTenBits = (high << 2) | (low >> 6);
  const key = derive(`@ids/opaque/key/${prefix}`, AES_256_KEY_BYTES);
  const encryptionKey = signed(aes.expandKeyLE(key));
  const decryptionKey = signed(aes.expandKeyDecLE(key));
  const block = new Uint8Array(BLOCK_BYTES);

  return {
    label: TYPEID_DIGITS[topTenBits >> 5] + TYPEID_DIGITS[topTenBits & 31],
    encrypt(bytes) {
      for (let at = 0; at < BLOCK_BYTES; at++) block[at] = at < bytes.length ? bytes[at] : 0;
      const { s0, s1, s2, s3 } = aes.encrypt(
        encryptionKey,
        swapBytes(readWord(block, 0)),
        swapBytes(readWord(block, 4)),
        swapBytes(readWord(block, 8)),
        swapBytes(readWord(block, 12)),
      );
      return writeTypeIdDigits(swapBytes(s0), swapBytes(s1), swapBytes(s2), swapBytes(s3));
    },
    decrypt(text, start) {
      const words = readTypeIdDigits(text, start);
      if (!words) return undefined;
      const [a, b, c, d] = words;
      const { s0, s1, s2, s3 } = aes.decrypt(
        decryptionKey,
        swapBytes(a),
        swapBytes(b),
        swapBytes(c),
        swapBytes(d),
      );
      writeWord(block, 0, swapBytes(s0));
      writeWord(block, 4, swapBytes(s1));
      writeWord(block, 8, swapBytes(s2));
      writeWord(block, 12, swapBytes(s3));
      return block;
    },
  };
}
