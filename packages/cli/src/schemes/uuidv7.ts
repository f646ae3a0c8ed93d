import { createScheme, type IdRange } from '@ids/monotonic-id';
import { BadId } from '../errors.js';
import { atFlag, clockOf, encodingFlag } from '../flags.js';
import { timeFirst } from './details.js';
import { boundsAs } from './spellings.js';
import { type CommandScheme, type IdReading, NO_READINGS } from './types.js';
import { UUID_FORMS, uuidIn, uuidOfAnyForm, uuidOfTypeId, uuidVariant } from './uuid-forms.js';

const scheme = createScheme({ form: 'uuidv7' });
/** The time's 12 digits, and the dash among them. */
const TIME_LENGTH = 13;

export const isV7 = (uuid: string): boolean => scheme.isValid(uuid);

/** When a UUID was made, in Unix milliseconds, if it is of version 7. */
export function timeOfV7(uuid: string): number | undefined {
  return scheme.isValid(uuid) ? scheme.timestampOf(uuid).getTime() : undefined;
}

/** A UUIDv7 is shown as the UUID that it is, whoever made it. */
export function readV7(text: string): readonly IdReading[] {
  const id = text.length < 32 ? undefined : uuidIn(text);
  const madeAt = id && timeOfV7(id);
  if (!id || typeof madeAt !== 'number') return NO_READINGS;
  return [
    {
      scheme: 'uuid',
      variant: 'version 7',
      id,
      madeAt,
      radix: 16,
      isRare: false,
      isTelling: () => text.includes('-'),
      details: () => timeFirst(madeAt, TIME_LENGTH, 'ms'),
    },
  ];
}

/** The bounds of a period, in one of `UUID_FORMS`. All three sort alike. */
export function rangeOfV7(from: Date, to: Date, form: string): IdRange<string> {
  return boundsAs(scheme.range(from, to), UUID_FORMS[form]);
}

function checkVersion(uuid: string): string | BadId {
  if (isV7(uuid)) return uuid;
  const variant = uuidVariant(uuid);
  const problem = variant.startsWith('version')
    ? `it is a UUID of ${variant}`
    : 'it has no standard version';
  return new BadId(`is not a UUIDv7: ${problem}`);
}

function canonical(text: string): string | BadId {
  const uuid = uuidIn(text);
  if (uuid) return checkVersion(uuid);
  if (uuidOfTypeId(text))
    return new BadId('is not a UUIDv7: it is a TypeID', 'Give --scheme typeid.');
  return new BadId('is not a UUIDv7: expected 32 hex digits, alone or in groups of 8-4-4-4-12');
}

export const uuidv7: CommandScheme = {
  name: 'uuidv7',
  aliases: ['uuid', 'v7'],
  summary: 'a UUID that sorts by time (also: uuid, v7)',
  examples: ['-n 10', '--prefix usr --at 2026-01-31'],
  flags: [atFlag(), encodingFlag(UUID_FORMS)],
  formatFlags: ['encoding'],
  forms: UUID_FORMS,
  sortedForms: Object.keys(UUID_FORMS),

  range: (from, to, { encoding = 'uuid' }) => rangeOfV7(from, to, encoding),

  generator(flags) {
    const { generate } = createScheme({ form: 'uuidv7', clock: clockOf(flags) });
    const { encoding = 'uuid' } = flags;
    return encoding === 'uuid' ? generate : () => UUID_FORMS[encoding](generate());
  },

  canonical,
  read: readV7,
  whenConverting: {
    canonical: (text) => checkVersion(uuidOfAnyForm(text)),
    read: (text) => readV7(uuidOfTypeId(text) ?? text),
  },
};
