import { BASE64URL } from '@ids/core/internal';
import { type Layout, parseOrdered } from '@ids/short-id';
import { BadId } from '../errors.js';
import { attempt } from './spellings.js';

// Either layout is a string of bits, six to a character: the time, then the tail.
const LAYOUTS = {
  base64url: { alphabet: BASE64URL, timeBits: 64, timeOffset: 0n },
  sortable: { alphabet: [...BASE64URL].sort().join(''), timeBits: 54, timeOffset: 12n << 48n },
};

/** The bits after the time, as ones and zeros, without any that only fill the last character. */
export function tailOf(id: string, layout: Layout): string {
  const { alphabet, timeBits } = LAYOUTS[layout];
  const bits = Array.from(id, (digit) => alphabet.indexOf(digit).toString(2).padStart(6, '0')).join(
    '',
  );
  return bits.slice(timeBits, usableBits(id, layout));
}

function usableBits(id: string, layout: Layout): number {
  return id.length * 6 - (layout === 'base64url' ? (id.length * 6) % 8 : 0);
}

/** The same time and tail in the layout `to`. Throws if that would drop a bit that is set. */
export function convertLayout(id: string, to: Layout): string {
  const parsed = attempt(() => parseOrdered(id));
  if (!parsed) throw new BadId('is not an ordered short ID');
  const { alphabet, timeBits, timeOffset } = LAYOUTS[to];
  const time = (BigInt(parsed.microseconds) + timeOffset).toString(2).padStart(timeBits, '0');
  const bits = time + tailOf(id, parsed.layout);
  if (bits.includes('1', usableBits(id, to))) {
    throw new BadId(`has more random bits than the ${to} layout holds, and would lose some`);
  }
  const digit = (index: number): string =>
    alphabet[Number.parseInt(bits.slice(index * 6, index * 6 + 6).padEnd(6, '0'), 2)];
  return Array.from(id, (_, index) => digit(index)).join('');
}
