import { fstatSync, writeFile } from 'node:fs';
import { promisify } from 'node:util';
import { write } from './write.js';

const FLUSH_AT = 256 * 1024;
/** The most that one `add` may bring. */
const MAX_TEXT = 256 * 1024;

/** Standard output for a great deal of ASCII. One buffer is filled while the other is written. */
export interface BulkOutput {
  /** Returns `false` if `flush` must be awaited before the next call. */
  add(text: string): boolean;
  flush(): Promise<void>;
  end(): Promise<void>;
}

export function bulkOutput(): BulkOutput {
  const { fd } = process.stdout;
  // `process.stdout` writes to a file on this thread, where `writeFile` uses another.
  const send = fstatSync(fd).isFile()
    ? (bytes: Buffer) => promisify(writeFile)(fd, bytes)
    : (bytes: Buffer) => write(process.stdout, bytes);
  let filling = Buffer.alloc(FLUSH_AT + MAX_TEXT);
  let sending = Buffer.alloc(FLUSH_AT + MAX_TEXT);
  let length = 0;
  let sent = Promise.resolve();

  async function flush(): Promise<void> {
    await sent;
    [filling, sending] = [sending, filling];
    sent = send(sending.subarray(0, length));
    length = 0;
  }

  return {
    add(text) {
      if (text.length > MAX_TEXT) throw new RangeError('a batch must fit the buffer');
      length += filling.write(text, length, 'latin1');
      return length < FLUSH_AT;
    },
    flush,
    end: () => flush().then(() => sent),
  };
}
