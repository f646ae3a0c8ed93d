// The built-in sequencers, which count within the ticks of a clock.
import {
  type Clock,
  checkOptions,
  createMonotonicClock,
  currentSeed,
  readClock,
} from '@ids/core/internal';
import type { Limits } from '../format/layout.js';
import { NANOSECONDS_PER_MS, type Time } from '../format/time.js';
import { advance, type Cursor, createCursor } from '../order.js';
import { withHooks } from './hooks.js';
import type { Reading, Sequencer } from './sequencer.js';

/** Options for the built-in sequencers. */
export interface SequencerOptions {
  /** Replaces the monotonic clock. `wallClock` from `@ids/core` suits machines that sleep. */
  clock?: Clock | undefined;
}

function clockSequencer(
  options: SequencerOptions,
  limits: Limits & { readonly nanosecondsPerTick: number },
  toTicks: (milliseconds: number) => Time,
): Sequencer {
  // A clock of its own, so that a sequencer made under fake timers follows them.
  const { clock = createMonotonicClock() } = checkOptions(options, 'clock');
  const { max, maxTime, nanosecondsPerTick } = limits;
  const tickMs = nanosecondsPerTick / 1e6;
  // By way of text, since Hermes 0.12 turns a bigint of 2^63 or more into the wrong number.
  const maxMs = Math.floor((Number(`${maxTime}`) + 1) * tickMs) - 1;
  const cursor = createCursor();
  /** `currentSeed()` at the last reading. It differs in a new process, or one from a snapshot. */
  let reseeds = 0;

  /**
   * The process that this one replaces may have made IDs in this same tick. So the first counter is
   * as far through its range as the clock is through the tick, which no process can count up to.
   */
  function firstCounter(milliseconds: number): number {
    reseeds = currentSeed();
    return tickMs < 1 ? 0 : Math.floor(((milliseconds % tickMs) / tickMs) * max);
  }

  function step(): Cursor {
    const milliseconds = readClock(clock, maxMs);
    const counter = reseeds === currentSeed() ? 0 : firstCounter(milliseconds);
    advance(cursor, toTicks(milliseconds), counter, max);
    return cursor;
  }

  function next(): Reading {
    const { time, counter } = step();
    return [time, counter];
  }

  return {
    ...limits,
    next: withHooks(next, {
      now: () => toTicks(readClock(clock, maxMs)),
      shortcut: { next, step },
      showsPauses: !options.clock && tickMs <= 1,
    }),
  };
}

/** Unix seconds: 6 digits of time, 6 of counter and 4 of node. */
export function secondSequencer(options: SequencerOptions = {}): Sequencer {
  const limits = { max: 62 ** 6 - 1, maxTime: 62 ** 6 - 1, nanosecondsPerTick: 1e9 };
  return clockSequencer(options, limits, (milliseconds) => Math.floor(milliseconds / 1000));
}

/** Unix milliseconds: 8 digits of time, 4 of counter and 4 of node. The default. */
export function millisecondSequencer(options: SequencerOptions = {}): Sequencer {
  const limits = { max: 62 ** 4 - 1, maxTime: 62 ** 8 - 1, nanosecondsPerTick: 1e6 };
  return clockSequencer(options, limits, Math.floor);
}

/** Unix nanoseconds, as bigints: 11 digits of time, 2 of counter and 3 of node. */
export function nanosecondSequencer(options: SequencerOptions = {}): Sequencer {
  const limits = { max: 62 ** 2 - 1, maxTime: 2n ** 64n - 1n, nanosecondsPerTick: 1 };
  return clockSequencer(options, limits, (milliseconds) => {
    const whole = Math.floor(milliseconds);
    return BigInt(whole) * NANOSECONDS_PER_MS + BigInt(Math.floor((milliseconds - whole) * 1e6));
  });
}
