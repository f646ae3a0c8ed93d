// A UUIDv7's fields as text (RFC 9562, section 5.7).
//
//   019b4e6a-7c31-7a5f-9c3e-41d07be29f64
//   └─────┬─────┘  └┬┘ └──┬──┘└───┬────┘
//       msecs     step  counter  40 fresh bits
import { type Branded, codeBuffer, digitCodes, HEX, writeDigits } from '@ids/core/internal';

/** The text of a UUID of version 7. */
export type UuidV7 = Branded<'uuidv7'>;

/** The text of any 128 bits as a UUID, whatever its version. */
export type Uuid = Branded<'uuid' | 'uuidv6' | 'uuidv7'>;

/** The last millisecond that 48 bits can hold, in the year 10889. */
export const MAX_MSECS = 0xffff_ffff_ffff;
/** Twelve bits divide a millisecond into steps (RFC 9562, section 6.2, method 3). */
export const STEPS_PER_MS = 4096;
/** The counter has the 22 bits that follow the variant. */
export const MAX_COUNTER = 0x3f_ffff;

/** The fields that put IDs in order. */
export interface Place {
  msecs: number;
  step: number;
  counter: number;
}

/** Writes an ID. Its 40 last bits are the low 8 of `head`, and all of `tail`. */
export type Formatter<Id> = (place: Readonly<Place>, head: number, tail: number) => Id;

const TIME_DIGITS = 12;
const DASH = 45;
const SEVEN = 55;
/** The variant, binary 10, as the top bits of a hex digit. */
const VARIANT = 8;

/** In a closure, V8 treats the tables as constants. */
function createFormatter(): Formatter<UuidV7> {
  const digits = digitCodes(HEX);
  const time = codeBuffer(TIME_DIGITS);
  // The millisecond that `time` spells, which is none at first.
  const written = { msecs: -1 };

  return ({ msecs, step, counter }, head, tail) => {
    if (msecs !== written.msecs) {
      writeDigits(time, 0, TIME_DIGITS, digits, msecs);
      written.msecs = msecs;
    }
    // biome-ignore format: a row for each group of digits
    return String.fromCharCode(
      time[0], time[1], time[2], time[3], time[4], time[5], time[6], time[7], DASH,
      time[8], time[9], time[10], time[11], DASH,
      SEVEN, digits[step >> 8], digits[(step >> 4) & 15], digits[step & 15], DASH,
      digits[VARIANT | (counter >> 20)], digits[(counter >> 16) & 15], digits[(counter >> 12) & 15], digits[(counter >> 8) & 15], DASH,
      digits[(counter >> 4) & 15], digits[counter & 15], digits[(head >> 4) & 15], digits[head & 15],
      digits[tail >>> 28], digits[(tail >> 24) & 15], digits[(tail >> 20) & 15], digits[(tail >> 16) & 15],
      digits[(tail >> 12) & 15], digits[(tail >> 8) & 15], digits[(tail >> 4) & 15], digits[tail & 15],
    ) as UuidV7;
  };
}

export const formatUuid: Formatter<UuidV7> = /* @__PURE__ */ createFormatter();

/** The Unix millisecond of any valid UUIDv7. */
export function msecsOf(id: string): number {
  return Number.parseInt(id.slice(0, 8) + id.slice(9, 13), 16);
}
