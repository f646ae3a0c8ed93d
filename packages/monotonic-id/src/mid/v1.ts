// Plain UUIDv1s, from the same stream as monotonic IDs.
import { checkBytes, checkInteger, invalid } from '@ids/core/internal';
import { writeUuid } from './format/text.js';
import { toV1Order, writeWords } from './format/words.js';
import { type MIDOptions, wordsFromOptions } from './generator/options.js';

/** A new UUIDv1 as text. */
export function v1(options?: MIDOptions | null, buffer?: null, offset?: number): string;
/** Writes the 16 bytes of a new UUIDv1 into `buffer` at `offset`, and returns `buffer`. */
export function v1<Bytes extends Uint8Array>(
  options: MIDOptions | null | undefined,
  buffer: Bytes,
  offset?: number,
): Bytes;
export function v1(
  options?: MIDOptions | null,
  buffer?: Uint8Array | null,
  offset = 0,
): string | Uint8Array {
  if (buffer == null) return writeUuid(toV1Order(wordsFromOptions(options)));
  checkBytes('buffer', buffer);
  if (buffer.length < 16) throw invalid('buffer', 'at least 16 bytes long', buffer);
  checkInteger('offset', offset, 0, buffer.length - 16);
  return writeWords(toV1Order(wordsFromOptions(options)), buffer, offset);
}
