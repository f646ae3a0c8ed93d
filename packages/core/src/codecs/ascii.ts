const LONGEST_REUSED = 256;
const reusedBuffers: Uint8Array[] = [];
let decoder: TextDecoder | undefined;

/** Room for `length` character codes, good until the next call. */
export function asciiBuffer(length: number): Uint8Array {
  if (length > LONGEST_REUSED) return new Uint8Array(length);
  reusedBuffers[length] ??= new Uint8Array(new ArrayBuffer(length));
  return reusedBuffers[length];
}

/** One flat string of these ASCII codes. */
export function asciiText(codes: Uint8Array): string {
  // jsdom and older React Native have no TextDecoder.
  decoder ??= typeof TextDecoder === 'function' ? new TextDecoder() : undefined;
  return decoder?.decode(codes) ?? Array.from(codes, (code) => String.fromCharCode(code)).join('');
}
