import { hex } from '@ids/core';
import { createGenerator, fromBinary, parse, range, toBinary } from '@ids/pikaid';
import { Option } from 'commander';
import { BadId } from '../errors.js';
import { atFlag, clockOf, encodingFlag } from '../flags.js';
import {
  attempt,
  type Forms,
  hexIn,
  isoTime,
  otherForms,
  type Scheme,
  shapeProblem,
} from './scheme.js';

const forms: Forms = { text: (id) => id, hex: (id) => hex.encode(toBinary(id)) };

function refuse(cause: string): never {
  throw new BadId(`is not a Pikaid: ${cause}`);
}

export const pikaid: Scheme = {
  name: 'pikaid',
  summary: '26 lower-case characters that sort by second',
  examples: ['-n 1000 --ordered', '--at 2026-01-31 --encoding hex'],
  flags: [new Option('--ordered', 'keep order within a second too'), atFlag(), encodingFlag(forms)],
  readingFlags: [],
  forms,
  range,

  generator(flags) {
    const { generate, generateBinary } = createGenerator({
      clock: clockOf(flags),
      monotonic: flags.ordered,
    });
    return flags.encoding === 'hex' ? () => hex.encode(generateBinary()) : generate;
  },

  canonical(text) {
    const digits = hexIn(text);
    if (digits?.length === 34) {
      return (
        attempt(() => fromBinary(hex.decode(digits))) ?? refuse('its time is past the year 4453')
      );
    }
    const problem = shapeProblem(text, /[^\dA-Za-z]/, '0-9 and a-z', 26);
    if (problem) refuse(problem);
    const id = text.toLowerCase();
    if (text !== id && text !== text.toUpperCase()) refuse('it mixes upper and lower case');
    return attempt(() => parse(id)) ? id : refuse('its random part is 2^96 or more');
  },

  readings(id) {
    const { timestamp, randomness } = parse(id);
    const fields = [
      { name: 'time', start: 0, end: 7, value: timestamp.getTime() / 1000, unit: 's since 1970' },
      { name: 'randomness', start: 7, end: 26, value: randomness },
    ];
    return [
      {
        scheme: this.name,
        id,
        time: isoTime(timestamp),
        fields,
        forms: otherForms(forms, id),
        likely: true,
      },
    ];
  },
};
