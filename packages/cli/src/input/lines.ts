import { UsageError } from '../errors.js';

const MAX_LINE_LENGTH = 65_536;

/** Tells the encoding from a byte-order mark or, failing that, from where ASCII leaves zeros. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (first === 0xff && third === 0 && fourth === 0)) {
    throw new UsageError('the input is UTF-32 or binary: save it as UTF-8 or UTF-16');
  }
  if ((first === 0xff && second === 0xfe) || (second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && third === 0)) return 'utf-16be';
  return 'utf-8';
}

async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head = new Uint8Array(0);
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < 4) continue;
    decoder = new TextDecoder(encodingOf(head));
    yield decoder.decode(head, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder(encodingOf(head)).decode(head);
}

/** Yields the lines as they come, a batch at a time. A line that is too long is `undefined`. */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<(string | undefined)[]> {
  let partial: string | undefined = '';
  let afterReturn = false;
  for await (const text of decode(chunks)) {
    if (text === '') continue;
    // A CRLF can be split between two chunks.
    const pieces = (afterReturn && text[0] === '\n' ? text.slice(1) : text).split(/\r\n|\r|\n/);
    afterReturn = text.endsWith('\r');
    const lines = pieces.map((piece, index): string | undefined => {
      const start = index === 0 ? partial : '';
      return start === undefined || start.length + piece.length > MAX_LINE_LENGTH
        ? undefined
        : start + piece;
    });
    partial = lines.pop();
    yield lines;
  }
  if (partial !== '') yield [partial];
}
