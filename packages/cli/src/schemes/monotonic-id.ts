import { hex } from '@ids/core';
import { createGenerator, MID, range } from '@ids/monotonic-id';
import { InvalidArgumentError, Option } from 'commander';
import { BadId } from '../errors.js';
import { atFlag, clockOf, encodingFlag, type Flags } from '../flags.js';
import { attempt, type Forms, hexIn, isoTime, otherForms, type Scheme } from './scheme.js';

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

function sourceOf(flags: Flags): () => MID {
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

/** The version, if `text` is a UUID. */
export function uuidVersion(text: string): string | undefined {
  return /^[\da-f]{8}-[\da-f]{4}-([\da-f])[\da-f]{3}-[\da-f]{4}-[\da-f]{12}$/i.exec(text)?.[1];
}

export const monotonicId: Scheme = {
  name: 'monotonic-id',
  summary: 'a UUIDv1 reordered to sort by time',
  examples: ['-n 10 --encoding uuidv6', '--node 0123456789ab --at 2026-01-31T09:30Z'],
  flags: [
    new Option('--node <hex>', 'the node, as 12 hex digits (default: random)').argParser(parseNode),
    atFlag(),
    encodingFlag(forms),
  ],
  readingFlags: [],
  forms,
  range,

  generator(flags) {
    const generate = sourceOf(flags);
    const writer = WRITERS[flags.encoding ?? 'text'];
    return () => writer(generate());
  },

  canonical(text) {
    if (MID.isID(text)) return text.toLowerCase();
    const digits = hexIn(text);
    const mid = attempt(() => (digits ? MID.fromHex(digits) : MID.fromUUID(text)));
    if (mid) return mid.toID();
    const version = uuidVersion(text);
    const cause =
      version && version !== '1' && version !== '6'
        ? `it is a UUID of version ${version}, not 1 or 6`
        : 'expected 1xxx-xxxx-xxxxxxxx-Vxxx-xxxxxxxxxxxx (V is 8, 9, a or b), its hex, or a UUIDv1 or v6';
    throw new BadId(`is not a monotonic ID: ${cause}`);
  },

  readings(id) {
    const digits = id.replaceAll('-', '');
    const ticks = BigInt(`0x${digits.slice(1, 16)}`).toString();
    const fields = [
      { name: 'time', start: 0, end: 18, value: ticks, unit: 'x 100 ns since 1582' },
      {
        name: 'clockseq',
        start: 19,
        end: 23,
        value: Number.parseInt(digits.slice(16, 20), 16) & 0x3fff,
      },
      { name: 'node', start: 24, end: 36, value: digits.slice(20).replace(/..\B/g, '$&:') },
    ];
    const time = isoTime(new MID(null, id).timestamp, ticks.padStart(7, '0').slice(-7));
    return [{ scheme: this.name, id, time, fields, forms: otherForms(forms, id), likely: true }];
  },
};
