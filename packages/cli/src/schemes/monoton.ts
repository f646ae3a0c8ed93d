import { randomInt } from 'node:crypto';
import { Monoton, millisecondSequencer, nanosecondSequencer, secondSequencer } from '@ids/monoton';
import { Option } from 'commander';
import { BadId, UsageError } from '../errors.js';
import {
  atFlag,
  clockOf,
  type Flags,
  initialTimeFlag,
  parseWhole,
  sequencerFlag,
} from '../flags.js';
import { isoTime, isPlausible, type Reading, type Scheme, shapeProblem } from './scheme.js';

const UNITS = {
  millisecond: {
    create: millisecondSequencer,
    symbol: 'ms',
    decimals: 3,
    counterAt: 8,
    nodeAt: 12,
  },
  second: { create: secondSequencer, symbol: 's', decimals: 0, counterAt: 6, nodeAt: 12 },
  nanosecond: { create: nanosecondSequencer, symbol: 'ns', decimals: 9, counterAt: 11, nodeAt: 13 },
};

type Unit = keyof typeof UNITS;

function create(flags: Flags, node = 0): Monoton {
  const sequencer = UNITS[flags.sequencer ?? 'millisecond'].create({ clock: clockOf(flags) });
  return new Monoton({ node, sequencer, initialTime: flags.initialTime });
}

/** A node from the upper half, away from those that people and leases hand out. */
function randomNode({ sequencer = 'millisecond' }: Flags): number {
  const nodes = 62 ** (16 - UNITS[sequencer].nodeAt);
  return randomInt(nodes / 2, nodes);
}

function readAs(sequencer: Unit, id: string, flags: Flags): Reading {
  const { symbol, decimals, counterAt, nodeAt } = UNITS[sequencer];
  const { timestamp, time, counter, node } = create({ ...flags, sequencer }).parse(id);
  const ticks = time.toString();
  const plausible = isPlausible(timestamp);
  return {
    scheme: 'monoton',
    variant: `${sequencer} sequencer`,
    id,
    time: isoTime(timestamp, decimals ? ticks.padStart(decimals, '0').slice(-decimals) : ''),
    fields: [
      { name: 'time', start: 0, end: counterAt, value: ticks, unit: `${symbol} since 1970` },
      { name: 'counter', start: counterAt, end: nodeAt, value: counter },
      { name: 'node', start: nodeAt, end: 16, value: node },
    ],
    forms: {},
    note: plausible ? undefined : 'An unlikely time: its generator may have had an --initial-time.',
    likely: plausible || flags.sequencer !== undefined,
  };
}

export const monoton: Scheme = {
  name: 'monoton',
  summary: '16 characters of time, counter and node',
  examples: ['--node 19 -n 10', '--node 19 --sequencer second --initial-time 2020-01-01'],
  flags: [
    new Option(
      '--node <number>',
      'a node that nothing else is using (default: a random high one)',
    ).argParser(parseWhole),
    sequencerFlag(),
    initialTimeFlag(),
    atFlag(),
  ],
  readingFlags: ['sequencer', 'initialTime'],
  forms: {},
  range: (from, to, flags) => create(flags).range(from, to),

  generator(flags) {
    const { at, initialTime } = flags;
    if (at && initialTime instanceof Date && at < initialTime) {
      throw new UsageError('--at must be no earlier than --initial-time');
    }
    const generator = create(flags, flags.node ?? randomNode(flags));
    return () => generator.next();
  },

  canonical(text) {
    const problem = shapeProblem(text, /[^\dA-Za-z]/, '0-9, A-Z and a-z', 16);
    if (problem) throw new BadId(`is not a monoton ID: ${problem}`);
    return text;
  },

  readings(id, flags) {
    // Ticks mean nothing without their unit, which is then the default one.
    const known =
      flags.sequencer ?? (typeof flags.initialTime === 'bigint' ? 'millisecond' : undefined);
    return (known ? [known] : (Object.keys(UNITS) as Unit[])).map((unit) =>
      readAs(unit, id, flags),
    );
  },
};
