import { BASE36, digitValues, hex, readDigits } from '@ids/core/internal';
import { createGenerator, createScheme, fromBinary, toBinary } from '@ids/pikaid';
import { Option } from 'commander';
import { BadId } from '../errors.js';
import { atFlag, clockOf, encodingFlag } from '../flags.js';
import { isCredible, isoTime } from '../times.js';
import { attempt, boundsAs, hexIn, shapeProblem } from './spellings.js';
import { type CommandScheme, type Details, type Forms, NO_READINGS } from './types.js';

const { isValid, length } = createScheme();
const HEX_LENGTH = 34;
const RANDOM_HEX_LENGTH = 24;
const TIME_DIGITS = 7;
const DIGIT_VALUES = digitValues(BASE36);

const forms: Forms = { text: (id) => id, hex: (id) => hex.encode(toBinary(id)) };

function decode(text: string): string | undefined {
  if (text.length === length) {
    if (isValid(text)) return text;
    const id = text.toLowerCase();
    return isValid(id) && text === id.toUpperCase() ? id : undefined;
  }
  const digits = text.length >= HEX_LENGTH ? hexIn(text) : undefined;
  return digits?.length === HEX_LENGTH ? attempt(() => fromBinary(hex.decode(digits))) : undefined;
}

function problemOf(text: string): string {
  if (hexIn(text)?.length === HEX_LENGTH) return 'its time is past the year 4453';
  const mixesCase = /[a-z]/.test(text) && /[A-Z]/.test(text);
  return (
    shapeProblem(text, /[^\dA-Za-z]/, '0-9 and a-z', length) ??
    (mixesCase ? 'it mixes upper and lower case' : 'its random part is 2^96 or more')
  );
}

function detailsOf(id: string, madeAt: number): Details {
  const digits = forms.hex(id);
  return {
    time: isoTime(madeAt),
    fields: [
      { name: 'time', start: 0, end: TIME_DIGITS, value: madeAt / 1000, unit: 's since 1970' },
      {
        name: 'randomness',
        start: TIME_DIGITS,
        end: length,
        value: digits.slice(-RANDOM_HEX_LENGTH),
      },
    ],
    forms: { hex: digits },
  };
}

export const pikaid: CommandScheme = {
  name: 'pikaid',
  summary: '26 lower-case characters that sort by second',
  examples: ['-n 1000 --ordered', '--at 2026-01-31 --form hex'],
  flags: [new Option('--ordered', 'keep order within a second too'), atFlag(), encodingFlag(forms)],
  formatFlags: ['encoding'],
  forms,
  sortedForms: Object.keys(forms),
  range: (from, to, { encoding = 'text' }) =>
    boundsAs(createScheme().range(from, to), forms[encoding]),

  generator(flags) {
    const { generate, generateBinary } = createGenerator({
      clock: clockOf(flags),
      ordered: flags.ordered,
    });
    return flags.encoding === 'hex' ? () => hex.encode(generateBinary()) : generate;
  },

  canonical(text) {
    const id = decode(text);
    if (id) return id;
    return new BadId(`is not a Pikaid: ${problemOf(text)}`);
  },

  read(text) {
    const id = decode(text);
    if (!id) return NO_READINGS;
    // `timestampOf` would check the ID twice more, which `scan` cannot afford.
    const madeAt = readDigits(id, 0, TIME_DIGITS, DIGIT_VALUES, 36) * 1000;
    const radix = text.length === length ? 36 : 16;
    const details = (): Details => detailsOf(id, madeAt);
    const isTelling = (): boolean => isCredible(madeAt);
    return [
      {
        scheme: 'pikaid',
        variant: undefined,
        id,
        madeAt,
        radix,
        isRare: false,
        isTelling,
        details,
      },
    ];
  },
};
