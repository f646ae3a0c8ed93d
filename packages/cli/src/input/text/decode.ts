import { StringDecoder } from 'node:string_decoder';
import { UsageError } from '../../errors.js';

/** Bytes that are known by how they start, in hex, and are not text. */
const NOT_TEXT: readonly [RegExp, string][] = [
  [/^(0000|ff..0000)/, 'UTF-32 or binary: save it as UTF-8 or UTF-16'],
  [/^(504b0304|d0cf11e0)/, 'a workbook or an archive: save it as CSV'],
  [/^(1f8b|28b52ffd|fd377a58)/, 'compressed: unpack it first'],
];

/** Gives the text of more bytes or, with none, of what is left at the end. */
type Decoder = (bytes?: Uint8Array) => string;

/**
 * Tells the encoding from a byte-order mark or, failing that, from where ASCII leaves zeros. IDs
 * are ASCII, so reading a Windows code page as UTF-8 spoils only the text around them.
 */
function decoderFor(head: Buffer): Decoder {
  const start = head.toString('hex', 0, 4);
  const refusal = NOT_TEXT.find(([signature]) => signature.test(start));
  if (refusal) throw new UsageError(`the input is ${refusal[1]}`);
  const isLittleEndian = /^(fffe|..00..00)/.test(start);
  if (isLittleEndian || /^(feff|00..00)/.test(start)) {
    const utf16 = new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-16be');
    return (bytes) => utf16.decode(bytes, { stream: bytes !== undefined });
  }
  // Several times as fast as a streaming TextDecoder.
  const utf8 = new StringDecoder('utf8');
  return (bytes) => (bytes ? utf8.write(bytes) : utf8.end());
}

/** Yields the text of the bytes as they come, without a byte-order mark. */
export async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let head = Buffer.alloc(0);
  function readHead(): string {
    decoder = decoderFor(head);
    return decoder(head).replace(/^\ufeff/, '');
  }
  for await (const chunk of chunks) {
    if (decoder) yield decoder(chunk);
    else {
      head = Buffer.concat([head, chunk]);
      if (head.length >= 4) yield readHead();
    }
  }
  if (!decoder) yield readHead();
  yield decoder?.() ?? '';
}
