// How the built-in sequencers turn a clock into readings.
import { expect, it } from 'vitest';
import { draw, readings } from '#testing';
import { nanosecondSequencer, secondSequencer } from '../src/index.js';
import { hooksOf } from '../src/sequencers/hooks.js';
import { SEQUENCERS } from './helpers.js';

it('keeps the fraction of a millisecond in nanoseconds, and counts from zero', () => {
  const sequencer = nanosecondSequencer({ clock: readings(7.25, 7.5) });
  expect(draw(sequencer.next, 2)).toEqual([
    [7_250_000n, 0],
    [7_500_000n, 0],
  ]);
});

it('counts from zero in every tick but the first', () => {
  const sequencer = secondSequencer({ clock: readings(7500, 8500) });
  sequencer.next();
  expect(sequencer.next()).toEqual([8, 0]);
});

// A lease relies on this to check its deadline only once a tick.
it('promises to show a pause only with its own clock and ticks of at most a millisecond', () => {
  const kindsThatShowPauses = (options) =>
    Object.keys(SEQUENCERS).filter((kind) => hooksOf(SEQUENCERS[kind](options)).showsPauses);
  expect(kindsThatShowPauses({})).toEqual(['millisecond', 'nanosecond']);
  expect(kindsThatShowPauses({ clock: () => 1 })).toEqual([]);
});
