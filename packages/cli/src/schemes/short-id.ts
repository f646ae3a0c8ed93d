import { base64url, hex } from '@ids/core';
import { createGenerator, isValid, parseOrdered, range } from '@ids/short-id';
import { Option } from 'commander';
import { BadId, UsageError } from '../errors.js';
import { atFlag, bytesFlag, clockOf } from '../flags.js';
import {
  attempt,
  type Forms,
  isoTime,
  isPlausible,
  otherForms,
  type Reading,
  type Scheme,
  shapeProblem,
} from './scheme.js';
import { convertLayout, tailOf } from './short-id-layouts.js';

const DEFAULT_BYTES = 10;
const USUAL_SIZES = [DEFAULT_BYTES, 16, 32];

const forms: Forms = {
  sortable: (id) => convertLayout(id, 'sortable'),
  base64url: (id) => convertLayout(id, 'base64url'),
};

function readOrdered(id: string): Reading {
  const { timestamp, microseconds, layout } = parseOrdered(id);
  const tail = tailOf(id, layout);
  // In the base64url layout, the 11th character has bits of both fields.
  const [timeEnd, tailStart] = layout === 'sortable' ? [9, 9] : [11, 10];
  const fields = [
    { name: 'time', start: 0, end: timeEnd, value: microseconds, unit: 'µs since 1970' },
    {
      name: 'tail',
      start: tailStart,
      end: id.length,
      value: BigInt(`0b0${tail}`).toString(),
      unit: `(${tail.length} bits)`,
    },
  ];
  return {
    scheme: 'short-id',
    variant: `ordered, ${layout} layout`,
    id,
    time: isoTime(timestamp, String(microseconds % 1e6).padStart(6, '0')),
    fields: tail ? fields : fields.slice(0, 1),
    forms: otherForms(forms, id),
    likely: isPlausible(timestamp),
  };
}

function readRandom(id: string, fitsOrdered: boolean): Reading {
  const bytes = base64url.decode(id, { padding: false });
  return {
    scheme: 'short-id',
    variant: 'random',
    id,
    fields: [
      {
        name: 'randomness',
        start: 0,
        end: id.length,
        value: hex.encode(bytes),
        unit: `(${bytes.length * 8} bits)`,
      },
    ],
    forms: {},
    // Almost any word is a short ID of some size, so another size counts only for want of better.
    likely: USUAL_SIZES.includes(bytes.length) || fitsOrdered,
  };
}

export const shortId: Scheme = {
  name: 'short-id',
  summary: '14 URL-safe characters, random or ordered',
  examples: ['-n 10', '--ordered --bytes 16'],
  flags: [
    new Option('--ordered', 'put the time first'),
    bytesFlag('the size: 1 to 32, or 8 to 32 if ordered (default: 10)'),
    new Option('--layout <layout>', 'the layout of ordered IDs')
      .choices(Object.keys(forms))
      .implies({ ordered: true }),
    atFlag().implies({ ordered: true }),
  ],
  readingFlags: ['bytes'],
  forms,
  range: (from, to, { bytes }) => range(from, to, bytes),

  generator(flags) {
    const { ordered, layout, bytes = DEFAULT_BYTES } = flags;
    const generator = createGenerator({ layout, clock: clockOf(flags) });
    if (bytes === DEFAULT_BYTES) return ordered ? generator.shortIdOrdered : generator.shortId;
    const withBytes = ordered ? generator.shortIdOrderedWithBytes : generator.shortIdWithBytes;
    return () => withBytes(bytes);
  },

  canonical(text, { bytes }) {
    if (bytes !== undefined && (bytes < 1 || bytes > 32)) {
      throw new UsageError(`--bytes must be from 1 to 32, got ${bytes}`);
    }
    const length = bytes === undefined ? undefined : Math.ceil((bytes * 8) / 6);
    const problem =
      shapeProblem(text, /[^\w-]/, 'A-Z, a-z, 0-9, - and _', length) ??
      `no size from 1 to 32 bytes takes ${text.length} characters`;
    if (isValid(text) && text.length === (length ?? text.length)) return text;
    throw new BadId(`is not a short ID: ${problem}`);
  },

  readings(id) {
    const ordered = attempt(() => readOrdered(id));
    const random = attempt(() => readRandom(id, ordered?.likely ?? false));
    return [ordered?.likely || !random ? ordered : undefined, random].filter(
      (reading) => reading !== undefined,
    );
  },
};
