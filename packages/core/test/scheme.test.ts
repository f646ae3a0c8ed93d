// The shared parts of a scheme, on the smallest timed one that can be made of them.
import { describeScheme } from '#testing';
import * as core from '../src/index.js';
import {
  checkDate,
  checkOptions,
  checkPeriod,
  dateClock,
  defineTimedScheme,
  guardRandom,
  readClock,
  refuseUnknownOptions,
} from '../src/internal.js';

const MAX_TIME = 1e13 - 1;
const format = (time, tail) => `${String(Math.floor(time)).padStart(13, '0')}${tail}`;

function createScheme(options) {
  refuseUnknownOptions(options, 'clock', 'random');
  const { clock = dateClock, random } = checkOptions(options, 'clock', 'random');
  function draw(time) {
    const tail = new Uint8Array(8);
    (guardRandom(random) ?? core.fillRandom)(tail);
    return format(time, core.hex.encode(tail));
  }
  const scheme = defineTimedScheme({
    generate: () => draw(readClock(clock, MAX_TIME)),
    length: 29,
    pattern: /^\d{13}[0-9a-f]{16}$/,
    expected: 'a time and a tail',
    timestampOf: (id) => new Date(Number(id.slice(0, 13))),
    range(from, to) {
      const [start, end] = checkPeriod(from, to, 0, MAX_TIME);
      return { min: format(start, '0'.repeat(16)), max: format(end, 'f'.repeat(16)) };
    },
  });
  return { ...scheme, generateAt: (date) => draw(checkDate('date', date, 0, MAX_TIME)) };
}

describeScheme("a scheme made of core's parts", {
  core,
  create: createScheme,
  options: ['clock', 'random'],
  others: ['g'.repeat(29)],
  time: { grainMs: 1, backfill: true },
});
