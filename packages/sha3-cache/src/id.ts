import { type Branded, base32, base64, base64url, type PaddingOptions } from '@ids/core';
import { toHex } from '@ids/core/internal';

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
    return base64.encode(this.bytes, options);
  }

  /** URL-safe base64, padded unless `{ padding: false }` is given. */
  asBase64Url(options?: PaddingOptions): string {
    return base64url.encode(this.bytes, options);
  }

  /** Upper-case base32, padded unless `{ padding: false }` is given. */
  asBase32(options?: PaddingOptions): string {
    return base32.encode(this.bytes, options);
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
