import type { Branded, PaddingOptions } from '@ids/core';
import { BASE32, BASE64, BASE64URL, createEncoder, toHex } from '@ids/core/internal';

const toBase32 = /* @__PURE__ */ createEncoder(BASE32);
const toBase64 = /* @__PURE__ */ createEncoder(BASE64);
const toBase64Url = /* @__PURE__ */ createEncoder(BASE64URL);

/** A digest, and its encodings. `Text` is the type of its hex. */
export class Id<Text extends string = Sha3Hex> {
  constructor(
    /** The digest. It belongs to this ID alone. */
    readonly bytes: Uint8Array<ArrayBuffer>,
  ) {}

  /** Lower-case hex. */
  asHex(): Text {
    return toHex(this.bytes) as Text;
  }

  /** Base64, padded unless `{ padding: false }` is given. */
  asBase64(options?: PaddingOptions): string {
    return toBase64(this.bytes, options);
  }

  /** URL-safe base64, padded unless `{ padding: false }` is given. */
  asBase64Url(options?: PaddingOptions): string {
    return toBase64Url(this.bytes, options);
  }

  /** Upper-case base32, padded unless `{ padding: false }` is given. */
  asBase32(options?: PaddingOptions): string {
    return toBase32(this.bytes, options);
  }

  /** A JSON array of the byte values. */
  asJson(): string {
    const values: number[] = [];
    for (let at = 0; at < this.bytes.length; at++) values.push(this.bytes[at]);
    return JSON.stringify(values);
  }

  /** The same as {@link asHex}. */
  toString(): Text {
    return this.asHex();
  }

  /** The same as {@link asHex}, for `JSON.stringify`. */
  toJSON(): Text {
    return this.asHex();
  }
}

/** The lower-case hex of a SHA-3 ID. */
export type Sha3Hex = Branded<'sha3-cache'>;
