import { expect, it } from 'vitest';
import { expectIdError } from '#testing';
import { createScheme, Monoton, secondSequencer } from '../src/index.js';

it("shares its generator's order, sequencer and initialTime", () => {
  const sequencer = secondSequencer({ clock: () => 7000 });
  const generator = new Monoton({ node: 19, sequencer, initialTime: 2 });
  const { generate, timestampOf, range } = createScheme(generator);
  expect([generate(), generator.next(), generate()]).toEqual([
    '000005000000000J',
    '000005000001000J',
    '000005000002000J',
  ]);
  expect(timestampOf('000005000000000J')).toEqual(new Date(7000));
  expect(range(new Date(7000), new Date(8000))).toEqual({
    min: '0000050000000000',
    max: '000006zzzzzzzzzz',
  });
});

it('has no generateAt, which could repeat a real ID', () => {
  expect(createScheme(new Monoton({ node: 1 }))).not.toHaveProperty('generateAt');
});

it.each([undefined, null, { node: 1 }, Monoton, secondSequencer(), Promise.resolve()])(
  'refuses %o, which is no generator',
  (generator) => {
    expect(expectIdError(() => createScheme(generator)).message).toContain('new Monoton({ node })');
  },
);
