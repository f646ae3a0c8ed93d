import { IdError, type IdErrorCode } from './error.js';
import { isBytes, timeOf } from './values.js';

const SHOWN_CHARACTERS = 48;

/** Names the class, since some drivers return a UUID as an object of their own. */
function describeObject(value: object): string {
  try {
    const { name } = Object.getPrototypeOf(value).constructor;
    if (/^(?!Object$)\w{1,48}$/.test(name)) return `an instance of ${name}`;
  } catch {
    // It has no prototype, or will not show it.
  }
  return 'an object';
}

/** A short form of any value, safe to log: it is plain ASCII, and making it never throws. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    const shown = JSON.stringify(value.slice(0, SHOWN_CHARACTERS)).replace(
      /[^ -~]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    const whole = value.length <= SHOWN_CHARACTERS && shown.length <= 2 * SHOWN_CHARACTERS;
    return whole ? shown : `${shown.slice(0, SHOWN_CHARACTERS)}... (${value.length} characters)`;
  }
  if (Object(value) !== value) {
    return String(value).slice(0, SHOWN_CHARACTERS) + (typeof value === 'bigint' ? 'n' : '');
  }
  if (isBytes(value)) return `${value.length} bytes`;
  const time = timeOf(value);
  if (time !== undefined) return new Date(time).toJSON() ?? 'an invalid Date';
  return typeof value === 'function' ? 'a function' : describeObject(value as object);
}

/** The sentence that every refusal uses. */
export function mustBe(name: string, expected: string, value: unknown): string {
  return `${name} must be ${expected}, got ${describe(value)}`;
}

/** An error that names the argument, what was expected and what came. */
export function invalid(
  name: string,
  expected: string,
  value: unknown,
  code: IdErrorCode = 'INVALID_ARGUMENT',
): IdError {
  return new IdError(code, mustBe(name, expected, value));
}
