// Opaque IDs for the keys of a scheme.
import {
  checkTime,
  definePublicForm,
  describeType,
  factsOf,
  invalid,
  isPublicForm,
  type KeyScheme,
  type PublicForm,
  type TimedKeyScheme,
  unlessRefused,
} from '@ids/core/internal';
import { BLOCK_BYTES } from './aes.js';
import type { Cipher } from './cipher.js';
import { rememberingLast } from './last-pair.js';
import { refuse } from './refusals.js';
import {
  type CipherInTurn,
  cipherAt,
  ciphersOf,
  ciphersOnDemand,
  type Secrets,
} from './secrets.js';
import { checkPrefix, createText, isPadded, type OpaqueId } from './text.js';

type AnyKeys = KeyScheme<string> & Partial<TimedKeyScheme<string>>;

function checkKeys(keys: AnyKeys): void {
  if (typeof keys?.toBytes !== 'function' || typeof keys.fromBytes !== 'function') {
    const found = `${describeType(keys)} with no toBytes or fromBytes`;
    refuse('scheme', 'a result of createScheme', found);
  }
  if (typeof keys.generate !== 'function')
    refuse('generate', 'a function', describeType(keys.generate));
  if (isPublicForm(keys)) {
    const expected = "one of bare keys, such as createScheme({ form: 'uuidv7' })";
    refuse('scheme', expected, 'a public form of one');
  }
  if (!(keys.byteLength <= BLOCK_BYTES)) {
    refuse('scheme', `one of at most ${BLOCK_BYTES} bytes`, `${keys.byteLength} bytes`);
  }
}

const startOfDate = (name: string, from: unknown): number =>
  checkTime(name, from, { needsDate: true, show: describeType });

/** A monoton whose sequencer has no dates has the members for them, which refuse. */
function hasDates(keys: AnyKeys): boolean {
  try {
    keys.range?.(new Date(0), new Date(0));
    return keys.timestampOf !== undefined;
  } catch {
    return false;
  }
}

/** A key's time chooses its secret, so only keys with a time can have several. */
function loadCiphers(secrets: unknown, prefix: string, keys: AnyKeys): CipherInTurn[] {
  const ciphers = ciphersOf(secrets, prefix, startOfDate);
  if (ciphers.length === 1 || hasDates(keys)) return ciphers;
  // A flawed secret must be replaceable here too. It then only opens old links.
  if (ciphers.slice(0, -1).every(({ isFlawed }) => isFlawed)) {
    return ciphers.map((cipher) => ({ ...cipher, from: -Infinity }));
  }
  const expected = 'a single one, since these keys have no time to choose by';
  return refuse('secrets', expected, `${ciphers.length}`);
}

/** The key's Unix millisecond. One that has none, such as an old UUIDv4, comes before every date. */
function timeOfKey(keys: AnyKeys, key: string): number {
  try {
    return keys.timestampOf?.(key).getTime() ?? -Infinity;
  } catch {
    return -Infinity;
  }
}

/** `keys`, but with refusals that do not quote a key, as its own do. */
function withoutQuoting(keys: AnyKeys, areUuids: boolean): AnyKeys {
  function quietly<Input, Result>(name: string, expected: string, read: (input: Input) => Result) {
    return (input: Input): Result => {
      const result = unlessRefused(() => read(input));
      if (result === undefined) throw invalid(name, expected, input, 'INVALID_ID', describeType);
      return result;
    };
  }
  const { timestampOf } = keys;
  const cure = areUuids ? ' (older UUIDs need accept: "any-uuid")' : '';
  return {
    ...keys,
    generate: () => keys.generate(),
    from: quietly('key', `a valid ID of the scheme of keys${cure}`, keys.from),
    fromBytes: quietly(
      'bytes',
      `the ${keys.byteLength} bytes of a valid key${cure}`,
      keys.fromBytes,
    ),
    ...(timestampOf && { timestampOf: quietly('id', 'one whose key has a time', timestampOf) }),
  };
}

/**
 * Public IDs that show no time, order, node or rate, for keys that still sort in the database. They
 * hide the key, and do not prove that an ID is genuine or that its holder may use it.
 *
 * @param secrets A function is called when the first ID is made or read, so a migration tool can load
 * your tables with no secret.
 *
 * @example
 * const orderId = opaqueScheme('order', createScheme({ form: 'uuidv7' }), () => process.env.ID_SECRET);
 * const id = orderId.generate(); // 'order_3t3ts1x72bwr1hk6jvzgaxbxb5ac'
 * orderId.parse(id); // '019b4e6a-7c31-7a5f-9c3e-41d07be29f64', for the column
 */
export function opaqueScheme<Prefix extends string, Keys extends KeyScheme<string>>(
  prefix: Prefix,
  scheme: Keys,
  secrets: Secrets | (() => Secrets),
): PublicForm<Prefix, OpaqueId<Prefix>, ReturnType<Keys['generate']>, Keys>;
export function opaqueScheme(prefix: string, keys: AnyKeys, secrets: unknown): object {
  checkPrefix(prefix);
  checkKeys(keys);
  const { key: keyFacts, writeInto } = factsOf(keys);
  const ciphers = ciphersOnDemand(secrets, (given) => loadCiphers(given, prefix, keys));
  const text = createText(prefix, ciphers);
  const { byteLength } = keys;
  const block = new Uint8Array(BLOCK_BYTES);
  const keyInBlock = block.subarray(0, byteLength);
  const decryptedKey = new Uint8Array(byteLength);

  function cipherOf(key: string): Cipher {
    const all = ciphers();
    return all.length === 1 ? all[0] : cipherAt(all, timeOfKey(keys, key));
  }

  /** Checks a key once and allocates nothing. It knows only our own schemes, and a key's usual text. */
  function writeIfKey(key: unknown): string | undefined {
    for (let at = 0; at < byteLength; at++) block[at] = 0;
    return writeInto?.(key, keyInBlock) ? cipherOf(key as string).encrypt(block) : undefined;
  }

  function writePlainly(key: string): string {
    const padded = new Uint8Array(BLOCK_BYTES);
    padded.set(keys.toBytes(key));
    return cipherOf(key).encrypt(padded);
  }

  function read(id: string): string | undefined {
    const decrypted = text.read(id);
    if (!decrypted || !isPadded(decrypted, byteLength)) return undefined;
    for (let at = 0; at < byteLength; at++) decryptedKey[at] = decrypted[at];
    try {
      return keys.fromBytes(decryptedKey);
    } catch {
      return undefined;
    }
  }

  const quietKeys = withoutQuoting(keys, keyFacts.type === 'uuid');
  const isCanonical = (id: string, key: string): boolean => text.isUnder(id, cipherOf(key));
  const remembering = rememberingLast(
    { write: writeIfKey, read },
    { isCanonical, asRead: quietKeys.from },
  );
  return definePublicForm({
    prefix,
    expected: text.expected,
    show: text.faultOf,
    keys: quietKeys,
    key: keyFacts,
    isHidden: true,
    checkKey: quietKeys.from,
    write: (key) => remembering.write(key) ?? writePlainly(key),
    read: remembering.read,
    isCanonical,
    length: text.length,
    pattern: text.pattern,
    writeIfKey: remembering.write,
  });
}
