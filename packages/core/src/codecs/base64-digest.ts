// The base64 of 32 bytes, which is the usual digest. The general encoder takes twice as long.
import { BASE64, BASE64URL, codeBuffer, digitCodes, PAD } from './alphabet.js';

export const DIGEST_BYTES = 32;

type DigestWriter = (bytes: Uint8Array, padded: boolean) => string;

interface NewerBytes extends Uint8Array {
  toBase64?: (options?: { alphabet: string; omitPadding?: boolean }) => string;
}

/** The quickest writer for this runtime, or `undefined` if the alphabet is not one of base64's. */
export function createDigestWriter(alphabet: string): DigestWriter | undefined {
  if (alphabet !== BASE64 && alphabet !== BASE64URL) return undefined;
  // On Bun, `toBase64` takes half the time of our own writer. On V8 it takes longer.
  const { toBase64 } = Uint8Array.prototype as NewerBytes;
  if (!(toBase64 && 'Bun' in globalThis)) return createOwnWriter(alphabet);
  const name = alphabet === BASE64 ? 'base64' : 'base64url';
  // Reading options takes a third of the call, so the default goes without.
  const withPadding = alphabet === BASE64 ? undefined : { alphabet: name };
  const withoutPadding = { alphabet: name, omitPadding: true };
  return (bytes, padded) => toBase64.call(bytes, padded ? withPadding : withoutPadding);
}

/** One spelt-out call of fromCharCode, which is about as quick as Node's Buffer. */
function createOwnWriter(alphabet: string): DigestWriter {
  const digits = digitCodes(alphabet);
  const c = codeBuffer(43);
  return (bytes, padded) => {
    for (let from = 0, to = 0; from < 30; from += 3, to += 4) {
      const group = (bytes[from] << 16) | (bytes[from + 1] << 8) | bytes[from + 2];
      c[to] = digits[group >> 18];
      c[to + 1] = digits[(group >> 12) & 63];
      c[to + 2] = digits[(group >> 6) & 63];
      c[to + 3] = digits[group & 63];
    }
    const last = (bytes[30] << 8) | bytes[31];
    c[40] = digits[last >> 10];
    c[41] = digits[(last >> 4) & 63];
    c[42] = digits[(last << 2) & 63];
    if (!padded) return String.fromCharCode.apply(null, c);
    // biome-ignore format: eleven to a row
    return String.fromCharCode(
      c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10],
      c[11], c[12], c[13], c[14], c[15], c[16], c[17], c[18], c[19], c[20], c[21],
      c[22], c[23], c[24], c[25], c[26], c[27], c[28], c[29], c[30], c[31], c[32],
      c[33], c[34], c[35], c[36], c[37], c[38], c[39], c[40], c[41], c[42], PAD,
    );
  };
}
