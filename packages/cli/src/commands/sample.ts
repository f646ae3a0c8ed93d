import { paint } from '../output/style.js';
import { write } from '../output/write.js';
import { SCHEMES } from '../schemes/index.js';

/** Prints one labelled ID of each scheme. */
export function printSample(): Promise<void> {
  const width = Math.max(...SCHEMES.map(({ name }) => name.length));
  const lines = SCHEMES.map(
    (scheme) => `${paint('bold', scheme.name.padEnd(width))}  ${scheme.generator({}, 1)()}\n`,
  );
  return write(process.stdout, lines.join(''));
}
