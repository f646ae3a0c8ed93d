import { hex } from '@ids/core';
import { createGenerator, MID, range } from '@ids/monotonic-id';
import { InvalidArgumentError, Option } from 'commander';
import { atFlag, clockOf, encodingFlag, type Flags } from '../flags.js';
import { chooseMid, midsIn } from './monotonic-id-spellings.js';
import { hexIn, otherForms } from './spellings.js';
import { isoTime } from './times.js';
import { type CommandScheme, type Details, type Forms, NO_READINGS } from './types.js';

const WRITERS: Record<string, (mid: MID) => string> = {
  text: (mid) => mid.toID(),
  hex: (mid) => mid.toString('hex'),
  uuid: (mid) => mid.toUUID(),
  uuidv6: (mid) => mid.toUUIDv6(),
};

const forms: Forms = Object.fromEntries(
  Object.entries(WRITERS).map(([name, writer]) => [name, (id) => writer(new MID(null, id))]),
);

function parseNode(text: string): number {
  const digits = hexIn(text.replace(/[:-]/g, ''));
  if (digits?.length === 12) return Number.parseInt(digits, 16);
  throw new InvalidArgumentError('It must be 12 hex digits, as in 0123456789ab.');
}

function midGenerator(flags: Flags): () => MID {
  const { generate } = createGenerator({ clock: clockOf(flags) });
  if (flags.node === undefined) return generate;
  // A generator's order lies in its time and clock sequence, so any one node can stand in for its own.
  const node = hex.decode(flags.node.toString(16).padStart(12, '0'));
  return () => {
    const bytes = generate().toBytes();
    bytes.set(node, 10);
    return new MID(null, bytes);
  };
}

function detailsOf(id: string, madeAt: number): Details {
  const digits = id.replaceAll('-', '');
  const ticks = BigInt(`0x${digits.slice(1, 16)}`).toString();
  const clockseq = Number.parseInt(digits.slice(16, 20), 16) & 0x3fff;
  return {
    time: isoTime(madeAt, ticks.padStart(7, '0').slice(-7)),
    fields: [
      { name: 'time', start: 0, end: 18, value: ticks, unit: 'x 100 ns since 1582' },
      { name: 'clockseq', start: 19, end: 23, value: clockseq },
      { name: 'node', start: 24, end: 36, value: digits.slice(20).replace(/..\B/g, '$&:') },
    ],
    forms: otherForms(forms, id),
  };
}

export const monotonicId: CommandScheme = {
  name: 'monotonic-id',
  summary: 'a UUIDv1 reordered to sort by time',
  examples: ['-n 10 --encoding uuidv6', '--node 0123456789ab --at 2026-01-31T09:30Z'],
  flags: [
    new Option('--node <hex>', 'the node, as 12 hex digits (default: random)').argParser(parseNode),
    atFlag(),
    encodingFlag(forms),
  ],
  formatFlags: ['from'],
  forms,
  range,

  generator(flags) {
    const generate = midGenerator(flags);
    const writer = WRITERS[flags.encoding ?? 'text'];
    return () => writer(generate());
  },

  canonical: (text, { from }) => chooseMid(text, from).toID(),

  read(text, { from }) {
    if (text.length < 32) return NO_READINGS;
    return midsIn(text, from).map(({ mid, variant }) => {
      const id = mid.toID();
      const madeAt = mid.timestamp.getTime();
      const details = (): Details => detailsOf(id, madeAt);
      return { scheme: 'monotonic-id', variant, id, madeAt, radix: 16, isRare: false, details };
    });
  },
};
