const LONGEST_REUSED = 256;
const reusedBuffers: Uint8Array[] = [];

interface Decoder {
  decode(codes: Uint8Array): string;
}

let decoder: Decoder | undefined;

function findDecoder(): Decoder {
  try {
    const native = new TextDecoder();
    if (native.decode(Uint8Array.of(65)) === 'A') return native;
  } catch {
    // jsdom and older React Native have no TextDecoder, and test set-ups stub it.
  }
  return { decode: (codes) => Array.from(codes, (code) => String.fromCharCode(code)).join('') };
}

/** Room for `length` character codes, good until the next call. */
export function asciiBuffer(length: number): Uint8Array {
  if (length > LONGEST_REUSED) return new Uint8Array(length);
  reusedBuffers[length] ??= new Uint8Array(new ArrayBuffer(length));
  return reusedBuffers[length];
}

/** One flat string of these ASCII codes. */
export function asciiText(codes: Uint8Array): string {
  decoder ??= findDecoder();
  return decoder.decode(codes);
}
