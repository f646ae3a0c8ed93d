import type { Clock } from '@ids/core';
import { checkOptions, createMonotonicClock, currentSeed, readClock } from '@ids/core/internal';
import { advance, createCursor } from './cursor.js';
import { type Sequencer, withHooks } from './sequencer.js';
import { NANOSECONDS_PER_MS, type Time } from './time.js';

/** Options for the built-in sequencers. */
export interface SequencerOptions {
  /** Replaces the monotonic clock. `wallClock` from `@ids/core` suits machines that sleep. */
  clock?: Clock | undefined;
}

function clockSequencer(
  options: SequencerOptions,
  limits: { readonly max: number; readonly maxTime: Time; readonly nanosecondsPerTick: number },
  toTicks: (milliseconds: number) => Time,
): Sequencer {
  // An anchor of its own, so that a sequencer made under fake timers follows them.
  const { clock = createMonotonicClock() } = checkOptions(options, 'clock');
  const { max, maxTime, nanosecondsPerTick } = limits;
  const tickMs = nanosecondsPerTick / 1e6;
  const maxReading = Math.floor((Number(maxTime) + 1) * tickMs) - 1;
  const cursor = createCursor();
  let seed = 0;

  /** An earlier process may have used this tick, but not as fast as the tick itself goes by. */
  function firstCounter(reading: number): number {
    seed = currentSeed();
    return tickMs < 1 ? 0 : Math.floor(((reading % tickMs) / tickMs) * max);
  }

  return {
    ...limits,
    next: withHooks(
      () => {
        const reading = readClock(clock, maxReading);
        advance(cursor, toTicks(reading), seed === currentSeed() ? 0 : firstCounter(reading), max);
        return [cursor.time, cursor.counter];
      },
      { now: () => toTicks(readClock(clock, maxReading)) },
    ),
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
