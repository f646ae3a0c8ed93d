import { fstatSync } from 'node:fs';
import { formatMessage } from './message.js';

/** Resolves once the stream has taken the data, so that a slow reader holds the writer back. */
export async function write(stream: NodeJS.WriteStream, data: string | Uint8Array): Promise<void> {
  if (data.length === 0) return;
  await new Promise<void>((resolve, reject) => {
    stream.write(data, (error) => (error ? reject(error) : resolve()));
  });
}

/** Writes to standard error. Losing that stops nothing, unless standard output went with it. */
export async function complain(message: string, hints?: readonly string[]): Promise<void> {
  try {
    await write(process.stderr, formatMessage(message, hints));
  } catch (error) {
    if (fstatSync(process.stdout.fd).ino === fstatSync(process.stderr.fd).ino) throw error;
  }
}
