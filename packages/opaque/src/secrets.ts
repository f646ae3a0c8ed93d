// Checks the secrets, and gives each its cipher. No message here shows a value, since any argument may
// be a secret in the wrong place.
import { IdError, timeOf } from '@ids/core/internal';
import { type Cipher, createCipher } from './cipher.js';

/** One of several secrets, and the keys that it is for. */
export interface DatedSecret {
  /** At least 32 characters. `undefined`, as from a variable that is not set, is refused. */
  secret: string | undefined;
  /** Keys made from this date on use this secret. Every secret but the first needs one. */
  from?: Date | undefined;
}

/** One secret, or several in the order of their dates. */
export type Secrets = string | undefined | readonly DatedSecret[];

/** A cipher, and the Unix millisecond of the first keys that use it. */
export interface DatedCipher extends Cipher {
  readonly from: number;
}

const MIN_CHARACTERS = 32;
/** With the `u` flag, this matches only half of a pair. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;

export function refuse(name: string, expected: string, found: string): never {
  throw new IdError('INVALID_ARGUMENT', `${name} must be ${expected}, got ${found}`);
}

function checkSecret(name: string, secret: unknown): string {
  const expected = `text of at least ${MIN_CHARACTERS} characters`;
  if (typeof secret !== 'string') refuse(name, expected, secret === null ? 'null' : typeof secret);
  if (secret !== secret.trim()) refuse(name, expected, 'white space at one end');
  if (LONE_SURROGATE.test(secret)) refuse(name, expected, 'text that has no UTF-8');
  const { length } = [...secret];
  return length >= MIN_CHARACTERS ? secret : refuse(name, expected, `${length} characters`);
}

function datedCipher(entry: DatedSecret, at: number, prefix: string): DatedCipher {
  const name = `secrets[${at}]`;
  if (typeof entry !== 'object' || !entry) refuse(name, '{ secret, from }', typeof entry);
  const { secret, from, ...others } = entry;
  if (Object.keys(others).length > 0) refuse(name, '{ secret, from }', 'another name as well');
  const time = at === 0 && from === undefined ? -Infinity : timeOf(from);
  if (time === undefined) refuse(`${name}.from`, 'a valid Date', typeof from);
  if (Number.isNaN(time)) refuse(`${name}.from`, 'a valid Date', 'an invalid one');
  return { ...createCipher(checkSecret(`${name}.secret`, secret), prefix), from: time };
}

/** The ciphers of one or more secrets, in the order of their dates. */
export function ciphersOf(secrets: Secrets, prefix: string): DatedCipher[] {
  if (!Array.isArray(secrets)) {
    return [{ ...createCipher(checkSecret('secret', secrets), prefix), from: -Infinity }];
  }
  if (secrets.length === 0) refuse('secrets', 'at least one', 'an empty list');
  const ciphers = Array.from(secrets, (entry, at) => datedCipher(entry, at, prefix));
  for (const [at, { from, label }] of ciphers.entries()) {
    if (at > 0 && from <= ciphers[at - 1].from) {
      refuse(`secrets[${at}].from`, 'later than the one before', 'dates out of order');
    }
    const twin = ciphers.findIndex((other) => other.label === label);
    if (twin < at) {
      refuse(
        `secrets[${at}]`,
        'a secret with a label of its own',
        `that of secrets[${twin}]: make another`,
      );
    }
  }
  return ciphers;
}
