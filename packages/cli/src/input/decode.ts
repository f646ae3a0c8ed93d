import { StringDecoder } from 'node:string_decoder';
import { UsageError } from '../errors.js';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Bytes that are known by how they start, in hex, and are not text. */
const NOT_TEXT: readonly [RegExp, string][] = [
  [/^(0000|ff..0000)/, 'UTF-32 or binary: save it as UTF-8 or UTF-16'],
  [/^(504b0304|d0cf11e0)/, 'a workbook or an archive: save it as CSV'],
  [/^(1f8b|28b52ffd|fd377a58)/, 'compressed: unpack it first'],
];

interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

function utf16Decoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding);
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

/**
 * Tells the encoding from a byte-order mark or, failing that, from where ASCII leaves zeros. IDs
 * are ASCII, so reading a Windows code page as UTF-8 spoils only the text around them.
 */
function decoderFor(head: Buffer): Decoder {
  const refusal = NOT_TEXT.find(([start]) => start.test(head.toString('hex', 0, 4)));
  if (refusal) throw new UsageError(`the input is ${refusal[1]}`);
  const [first, second, third, fourth] = head;
  if ((first === 0xff && second === 0xfe) || (second === 0 && fourth === 0)) {
    return utf16Decoder('utf-16le');
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && third === 0)) {
    return utf16Decoder('utf-16be');
  }
  // Several times as fast as a streaming TextDecoder.
  return new StringDecoder('utf8');
}

/** Yields the text of the bytes as they come, without a byte-order mark. */
export async function* decode(chunks: Chunks): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let head = Buffer.alloc(0);
  const readHead = (chosen: Decoder): string => chosen.write(head).replace(/^\ufeff/, '');
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.write(chunk);
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < 4) continue;
    decoder = decoderFor(head);
    yield readHead(decoder);
  }
  if (!decoder) {
    decoder = decoderFor(head);
    yield readHead(decoder);
  }
  yield decoder.end();
}
