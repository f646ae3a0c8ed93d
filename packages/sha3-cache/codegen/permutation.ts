// Keccak-f[1600], from FIPS 202, section 3.2. Lane (x, y) of a state is number x + 5y.
import { OTHER_STATE, ROUND_CONSTANTS, STATE } from '../src/hashers/memory-map.js';
import type { Lanes, Operand } from './lanes.js';

const ROUNDS = 24;
const FIVE = [0, 1, 2, 3, 4];

/** The constants of the step iota, as little-endian bytes (algorithms 5 and 6). */
export function roundConstants(): Uint8Array {
  const bytes = new Uint8Array(ROUNDS * 8);
  let register = 1;
  for (let round = 0; round < ROUNDS; round++) {
    for (let power = 0; power <= 6; power++) {
      const bit = 2 ** power - 1;
      bytes[round * 8 + (bit >> 3)] |= (register & 1) << (bit & 7);
      register = (register << 1) ^ (register & 0x80 ? 0x171 : 0);
    }
  }
  return bytes;
}

/** How far the step rho rotates each lane (algorithm 2). */
function rotations(): number[] {
  const offsets = [0];
  for (let step = 0, x = 1, y = 0; step < 24; step++) {
    offsets[x + 5 * y] = (((step + 1) * (step + 2)) / 2) % 64;
    [x, y] = [y, (2 * x + 3 * y) % 5];
  }
  return offsets;
}

const each = (line: (index: number) => string): string => FIVE.map(line).join('\n');
const get = (name: string, x: number): string => `(local.get $${name}${x % 5})`;

/** One round, from the state at `$from` to the state at `$to`. `$parity` holds the columns' parities. */
function round(lanes: Lanes): string {
  const { type, xor, notAnd, rotate, splat, flipped } = lanes;
  const constant = splat(`(i64.load offset=${ROUND_CONSTANTS} (local.get $round))`);
  const offsets = rotations();
  const address = (state: string, x: number, y: number): string =>
    `offset=${(x + 5 * y) * 8 * lanes.count} (local.get ${state})`;

  const theta = each(
    (x) =>
      `(local.set $theta${x} ${xor(get('parity', x + 4), rotate(`$parity${(x + 1) % 5}`, 1))})`,
  );

  function rhoAndPi(x: number, y: number): string {
    const column = (x + 3 * y) % 5;
    const bits = offsets[column + 5 * x];
    return `(local.set $row${x} ${xor(`(${type}.load ${address('$from', column, x)})`, get('theta', column))})
      ${bits ? `(local.set $row${x} ${rotate(`$row${x}`, bits)})` : ''}`;
  }

  /** What rho and pi left in a row. Theta mixed two columns into it, each of which may flip it. */
  function rowLane(x: number, y: number): Operand {
    const column = (x + 3 * y) % 5;
    const sources = flipped.filter(
      (lane) => lane === column + 5 * (x % 5) || [1, 4].includes((lane + 5 - column) % 5),
    );
    return { text: get('row', x), isFlipped: sources.length % 2 === 1 };
  }

  function chiAndIota(x: number, y: number): string {
    const flip = rowLane(x, y).isFlipped !== flipped.includes(x + 5 * y);
    const chi = xor(get('row', x), notAnd(rowLane(x + 1, y), rowLane(x + 2, y), flip));
    return `(${type}.store ${address('$to', x, y)} (local.tee $lane ${x || y ? chi : xor(chi, constant)}))
      (local.set $parity${x} ${y ? xor(get('parity', x), '(local.get $lane)') : '(local.get $lane)'})`;
  }

  return theta + each((y) => each((x) => rhoAndPi(x, y)) + each((x) => chiAndIota(x, y)));
}

/** A function `$permute_<type>` that permutes the state in memory. */
export function permutation(lanes: Lanes): string {
  const { type, xor } = lanes;
  const lane = (x: number, y: number): string =>
    `(${type}.load (i32.const ${STATE + (x + 5 * y) * 8 * lanes.count}))`;
  // Compilers fold these locals into the addresses. They make both rounds the same bytes, which gzips well.
  const roundBetween = (from: number, to: number): string => `
    (local.set $from (i32.const ${from})) (local.set $to (i32.const ${to}))
    ${round(lanes)}
    (local.set $round (i32.add (local.get $round) (i32.const 8)))`;
  return `
    (func $permute_${type} (local $round i32) (local $from i32) (local $to i32) (local $lane ${type})
      ${each((x) => `(local $parity${x} ${type}) (local $theta${x} ${type}) (local $row${x} ${type})`)}
      ${each((x) => `(local.set $parity${x} ${FIVE.map((y) => lane(x, y)).reduce(xor)})`)}
      (loop $rounds
        ${roundBetween(STATE, OTHER_STATE)}
        ${roundBetween(OTHER_STATE, STATE)}
        (br_if $rounds (i32.lt_u (local.get $round) (i32.const ${ROUNDS * 8})))))`;
}
