// SHA-3 (FIPS 202, sections 4 to 6) of messages that are a random block and then 8 bytes of time.
import { INPUT, OUTPUT, STATE, TIME } from '../src/hashers/memory-map.js';
import type { Lanes } from './lanes.js';

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

const plus = (local: string, amount: string): string => `(i32.add (local.get ${local}) ${amount})`;
const add = (local: string, amount: string): string =>
  `(local.set ${local} ${plus(local, amount)})`;

/** An exported function `name(count, size)` that makes `count` digests of `size` bytes. */
export function sponge(name: string, lanes: Lanes): string {
  const { type, count, xor, splat, gather, extract, flipped } = lanes;
  const scaled = (bytes: string): string => `(i32.mul ${bytes} (i32.const ${count}))`;
  const load = (position: string): string => `(${type}.load offset=${STATE} ${scaled(position)})`;
  const mix = (position: string, word: string): string =>
    `(${type}.store offset=${STATE} ${scaled(position)} ${xor(load(position), word)})`;
  const absorb = (word: string): string => `
    ${mix('(local.get $position)', word)}
    ${add('$position', '(i32.const 8)')}
    (if (i32.eq (local.get $position) (local.get $rate))
      (then (call $permute_${type}) (local.set $position (i32.const 0))))`;
  const source = plus('$from', '(local.get $offset)');

  return `
    (func (export "${name}") (param $count i32) (param $size i32)
      (local $block i32) (local $rate i32) (local $from i32) (local $to i32)
      (local $offset i32) (local $position i32)
      (local.set $block (i32.mul (local.get $size) (i32.const 2)))
      (local.set $rate (i32.sub (i32.const 200) (local.get $block)))
      (local.set $from (i32.const ${INPUT}))
      (local.set $to (i32.const ${OUTPUT}))
      (loop $messages
        ${times(25, (lane) => `(${type}.store (i32.const ${STATE + lane * 8 * count}) ${splat(`(i64.const ${flipped.includes(lane) ? -1 : 0})`)})`)}
        (local.set $position (i32.const 0))
        (local.set $offset (i32.const 0))
        (loop $random
          ${absorb(gather(source, plus('$block', source)))}
          ${add('$offset', '(i32.const 8)')}
          (br_if $random (i32.lt_u (local.get $offset) (local.get $block))))
        ${absorb(splat(`(i64.load (i32.const ${TIME}))`))}

        ;; The domain bits and the padding.
        ${mix('(local.get $position)', splat('(i64.const 0x06)'))}
        ${mix(plus('$rate', '(i32.const -8)'), splat('(i64.const 0x8000000000000000)'))}
        (call $permute_${type})
        ${flipped.map((lane) => mix(`(i32.const ${lane * 8})`, splat('(i64.const -1)'))).join('\n')}

        ;; Last word first: half of SHA3-224's last word spills into the next digest's place.
        (local.set $offset (i32.and ${plus('$size', '(i32.const -1)')} (i32.const -8)))
        (loop $squeeze
          ${times(
            count,
            (lane) => `(i64.store
              ${plus('$to', plus('$offset', lane ? '(local.get $size)' : '(i32.const 0)'))}
              ${extract(load('(local.get $offset)'), lane)})`,
          )}
          ${add('$offset', '(i32.const -8)')}
          (br_if $squeeze (i32.ge_s (local.get $offset) (i32.const 0))))

        ${add('$from', scaled('(local.get $block)'))}
        ${add('$to', scaled('(local.get $size)'))}
        ${add('$count', `(i32.const ${-count})`)}
        (br_if $messages (i32.gt_s (local.get $count) (i32.const 0)))))`;
}
