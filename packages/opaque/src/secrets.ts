// Checks the secrets, and gives each its cipher.
import { warnOnce } from '@ids/core/internal';
import { type Cipher, createCipher } from './cipher.js';
import { refuseArgument, typeOf } from './refusals.js';
import { isPlainlyWeak } from './weak-secrets.js';

/** One of several secrets, and the keys that it is for. */
export interface DatedSecret {
  /** At least 32 characters. `undefined`, as from a variable that is not set, is refused. */
  secret: string | undefined;
  /** Keys made from this date on use this secret. Every secret but the first needs one. */
  from?: Date | undefined;
}

/** One secret, or several in the order of their dates. */
export type Secrets = string | undefined | readonly DatedSecret[];

/** Where a key lies among others: its Unix millisecond, or the integer itself. */
type Place = number | bigint;

/** Reads a secret's `from`, and refuses a bad one under this name. */
export type PlaceReader = (name: string, from: unknown) => Place;

/** A cipher, and the place of the first keys that use it. */
export interface PlacedCipher extends Cipher {
  readonly from: Place;
}

const MIN_CHARACTERS = 32;
/** With the `u` flag, this matches only half of a pair. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;

function checkSecret(name: string, secret: unknown): string {
  const expected = `text of at least ${MIN_CHARACTERS} characters, to encrypt opaque IDs`;
  if (typeof secret !== 'string') refuseArgument(name, expected, typeOf(secret));
  if (secret !== secret.trim()) refuseArgument(name, expected, 'white space at one end');
  if (LONE_SURROGATE.test(secret)) refuseArgument(name, expected, 'text that has no UTF-8');
  const { length } = [...secret];
  if (length < MIN_CHARACTERS) refuseArgument(name, expected, `${length} characters`);
  if (isPlainlyWeak(secret)) {
    warnOnce(
      'a secret of opaque IDs repeats a few characters, so it can be guessed. Make one with: openssl rand -base64 32',
    );
  }
  return secret;
}

function checkOrderAndLabels(ciphers: readonly PlacedCipher[]): void {
  for (const [at, { from, label }] of ciphers.entries()) {
    if (at > 0 && from <= ciphers[at - 1].from) {
      refuseArgument(`secrets[${at}].from`, 'later than the one before', 'a list out of order');
    }
    const twin = ciphers.findIndex((other) => other.label === label);
    if (twin < at) {
      const expected = 'a secret with a label of its own';
      refuseArgument(`secrets[${at}]`, expected, `that of secrets[${twin}]: make another`);
    }
  }
}

/** The ciphers of one or more secrets, in the order of their places. */
export function ciphersOf(secrets: unknown, prefix: string, placeOf: PlaceReader): PlacedCipher[] {
  if (!Array.isArray(secrets)) {
    return [{ ...createCipher(checkSecret('secret', secrets), prefix), from: -Infinity }];
  }
  if (secrets.length === 0) refuseArgument('secrets', 'at least one', 'an empty list');
  const ciphers = Array.from(secrets, (entry, at) => {
    const name = `secrets[${at}]`;
    if (typeof entry !== 'object' || !entry)
      refuseArgument(name, '{ secret, from }', typeOf(entry));
    const { secret, from, ...others } = entry;
    if (Object.keys(others).length > 0) {
      refuseArgument(name, '{ secret, from }', 'another name as well');
    }
    const place = at === 0 && from === undefined ? -Infinity : placeOf(`${name}.from`, from);
    return { ...createCipher(checkSecret(`${name}.secret`, secret), prefix), from: place };
  });
  checkOrderAndLabels(ciphers);
  return ciphers;
}

/**
 * A function that gives the ciphers. Plain secrets are checked at once. A function that returns them is
 * asked when a cipher is first needed, and again until its answer is good.
 */
export function ciphersOnDemand(
  secrets: unknown,
  load: (secrets: unknown) => readonly PlacedCipher[],
): () => readonly PlacedCipher[] {
  let ciphers = typeof secrets === 'function' ? undefined : load(secrets);
  return () => {
    ciphers ??= load((secrets as () => unknown)());
    return ciphers;
  };
}

/** By the key's own place, and not today's date, so that a row's public ID never changes. */
export function cipherAt(ciphers: readonly PlacedCipher[], place: Place): Cipher {
  let at = ciphers.length - 1;
  while (at > 0 && ciphers[at].from > place) at--;
  return ciphers[at];
}
