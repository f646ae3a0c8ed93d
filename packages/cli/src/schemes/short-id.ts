import { base64url, hex } from '@ids/core';
import {
  createGenerator,
  createScheme,
  isValid,
  type OrderedFields,
  parseOrdered,
} from '@ids/short-id';
import { Option } from 'commander';
import { BadId } from '../errors.js';
import { atFlag, bytesFlag, clockOf, type Flags } from '../flags.js';
import { DAY_MS, isoTime, isPlausible } from '../times.js';
import { convertLayout, tailOf } from './short-id-layouts.js';
import { boundsAs, otherForms, shapeProblem } from './spellings.js';
import {
  type CommandScheme,
  type Details,
  type Forms,
  type IdReading,
  NO_READINGS,
} from './types.js';

const DEFAULT_BYTES = 10;
const USUAL_SIZES = [DEFAULT_BYTES, 16, 32];
const SMALLEST_ORDERED = 8;

/** How far ahead an unusual ID's time may be. Every nine years more admits one random ID in 64. */
const MOST_AHEAD_MS = 20 * 365 * DAY_MS;
/** Other people's IDs that are also short IDs of a rare size. */
const LOOKALIKES = [
  // Firestore's documents and Firebase's users. Nothing sets apart one of ours with no - or _.
  /^(?:[^\W_]{20}|[^\W_]{28})$/,
  // Stripe's, Firebase's push keys and Salesforce's.
  /^[a-z]{2,}_(?:(?:test|live)_)?(?:[^\W_]{14}|[^\W_]{24})$/,
  /^-[J-Z][\w-]{18}$/,
  /^[\da]\d[^\W_]{13}(?:[A-Z0-5]{3})?$/,
];
const isLookalike = (id: string): boolean => LOOKALIKES.some((shape) => shape.test(id));

const forms: Forms = {
  sortable: (id) => convertLayout(id, 'sortable'),
  base64url: (id) => convertLayout(id, 'base64url'),
};

const bytesIn = (text: string): number => Math.floor((text.length * 6) / 8);

interface Checks {
  readonly isRandom: (text: string) => boolean;
  readonly isSortable: (text: string) => boolean;
}

const checksBySize: Checks[] = [];

/** Which generators make IDs of this size and spelling. Asking is far cheaper than catching. */
function checksFor(bytes: number): Checks {
  checksBySize[bytes] ??= {
    isRandom: createScheme({ bytes }).isValid,
    isSortable:
      bytes < SMALLEST_ORDERED ? () => false : createScheme({ ordered: true, bytes }).isValid,
  };
  return checksBySize[bytes];
}

function hasUsualLength(text: string, { bytes }: Flags): boolean {
  return bytes ? bytesIn(text) === bytes : USUAL_SIZES.includes(bytesIn(text));
}

function fits(text: string, flags: Flags): boolean {
  return (!flags.bytes || hasUsualLength(text, flags)) && isValid(text);
}

function orderedDetails(id: string, { timestamp, microseconds, layout }: OrderedFields): Details {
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
    time: isoTime(timestamp.getTime(), String(microseconds % 1e6).padStart(6, '0')),
    fields: tail ? fields : fields.slice(0, 1),
    forms: otherForms(forms, id),
  };
}

function randomDetails(id: string): Details {
  const bytes = base64url.decode(id, { padding: false });
  const [value, unit] = [hex.encode(bytes), `(${bytes.length * 8} bits)`];
  return { fields: [{ name: 'randomness', start: 0, end: id.length, value, unit }], forms: {} };
}

function readOrdered(id: string): IdReading & { readonly madeAt: number } {
  const parsed = parseOrdered(id);
  const variant = `ordered, ${parsed.layout} layout`;
  const madeAt = parsed.timestamp.getTime();
  const details = (): Details => orderedDetails(id, parsed);
  const isTelling = (): boolean => madeAt < Date.now() + MOST_AHEAD_MS && !isLookalike(id);
  return { scheme: 'short-id', variant, id, madeAt, radix: 64, isRare: false, isTelling, details };
}

/** Under 8 bytes, an ID is hard to tell from a word. It must have six characters, and mix both cases. */
function isTellingRandom(id: string): boolean {
  if (bytesIn(id) >= SMALLEST_ORDERED) return !isLookalike(id);
  return id.length >= 6 && /[a-z]/.test(id) && /.[A-Z]/.test(id) && !/I[Dd]s?$/.test(id);
}

function readRandom(id: string, isRare: boolean): IdReading {
  const details = (): Details => randomDetails(id);
  return {
    scheme: 'short-id',
    variant: 'random',
    id,
    madeAt: undefined,
    radix: 64,
    isRare,
    isTelling: () => isTellingRandom(id),
    details,
  };
}

export const shortId: CommandScheme = {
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
  formatFlags: ['bytes', 'encoding'],
  forms,
  // Hex is for ranges only. It could not be read back, since hex digits are a short ID too.
  sortedForms: ['text', 'hex'],

  range(from, to, { bytes = DEFAULT_BYTES, encoding }) {
    const { range, toBytes } = createScheme({ ordered: true, bytes });
    const bounds = range(from, to);
    if (encoding !== 'hex') return bounds;
    return boundsAs(bounds, (id) => hex.encode(toBytes(id)));
  },

  generator(flags) {
    const { ordered, layout, bytes = DEFAULT_BYTES } = flags;
    const generator = createGenerator({ layout, clock: clockOf(flags) });
    if (bytes === DEFAULT_BYTES) return ordered ? generator.shortIdOrdered : generator.shortId;
    const withBytes = ordered ? generator.shortIdOrderedWithBytes : generator.shortIdWithBytes;
    return () => withBytes(bytes);
  },

  canonical(text, flags) {
    if (fits(text, flags)) return text;
    const length = flags.bytes && Math.ceil((flags.bytes * 8) / 6);
    const problem =
      shapeProblem(text, /[^\w-]/, 'A-Z, a-z, 0-9, - and _', length) ??
      `no size from 1 to 32 bytes takes ${text.length} characters`;
    return new BadId(`is not a short ID: ${problem}`);
  },

  read(text, flags) {
    if (!fits(text, flags)) return NO_READINGS;
    const bytes = bytesIn(text);
    const { isRandom, isSortable } = checksFor(bytes);
    if (!isRandom(text)) return isSortable(text) ? [readOrdered(text)] : NO_READINGS;
    // The base64url layout is a random ID's, with a time that starts with 11 zero bits.
    const mayBeOrdered = isSortable(text) || (bytes >= SMALLEST_ORDERED && /^A[AB]/.test(text));
    // Half of all random IDs fit the sortable layout, so its time counts only if it is plausible.
    const ordered = mayBeOrdered ? readOrdered(text) : undefined;
    if (ordered && isPlausible(ordered.madeAt)) return [ordered, readRandom(text, false)];
    // Almost any word is a short ID of some size.
    return [readRandom(text, !hasUsualLength(text, flags))];
  },

  hasUsualLength,
};
