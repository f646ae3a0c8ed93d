// An opaque ID: the public form that shows nothing of its key.
//
//   order_3t3ts1x72bwr1hk6jvzgaxbxb5ac
//         └┤└───────────┬────────────┘
//        label   one AES-256 block, written as a TypeID's 26 digits
import {
  type Branded,
  checkScheme,
  definePublicForm,
  joinFlat,
  type KeyScheme,
  type Prefixed,
  type PublicForm,
  type TimedKeyScheme,
} from '@ids/core/internal';
import { BLOCK_BYTES, type Cipher } from './cipher.js';
import { ciphersOf, refuse, type Secrets } from './secrets.js';

/** An opaque ID with this prefix. */
export type OpaqueId<Prefix extends string> = Prefixed<Prefix, Branded<'opaque'>>;

type AnyKeys = KeyScheme<string> & Partial<TimedKeyScheme<string>>;

const LABEL_DIGITS = 2;
const BLOCK_DIGITS = 26;
const DIGIT = '[0-9a-hjkmnp-tv-z]';

function checkArguments(prefix: string, keys: AnyKeys): void {
  if (typeof prefix !== 'string' || !/^[A-Za-z](?:\w{0,61}[A-Za-z0-9])?$/.test(prefix)) {
    const expected = 'a letter and then up to 62 letters, digits or inner underscores';
    refuse('prefix', expected, typeof prefix === 'string' ? 'other text' : typeof prefix);
  }
  if (typeof keys?.toBytes !== 'function' || typeof keys.fromBytes !== 'function') {
    refuse('scheme', 'a result of createScheme', `${typeof keys} with no toBytes or fromBytes`);
  }
  checkScheme(keys);
  if ('format' in keys) {
    const expected = "one of bare keys, such as createScheme({ form: 'uuidv7' })";
    refuse('scheme', expected, 'a public form of one');
  }
  if (!(keys.byteLength <= BLOCK_BYTES)) {
    refuse('scheme', `one of at most ${BLOCK_BYTES} bytes`, `${keys.byteLength} bytes`);
  }
}

/** The key's Unix millisecond. One that has none, such as an old UUIDv4, comes before every date. */
function timeOfKey(keys: AnyKeys, key: string): number {
  try {
    return Number(keys.timestampOf?.(key));
  } catch {
    return -Infinity;
  }
}

/** The key in a block, or `undefined` if its padding is not zero or the scheme refuses its bytes. */
function keyInBlock(keys: AnyKeys, block: Uint8Array): string | undefined {
  const { byteLength } = keys;
  for (let at = byteLength; at < BLOCK_BYTES; at++) if (block[at] !== 0) return undefined;
  try {
    return keys.fromBytes(byteLength < BLOCK_BYTES ? block.slice(0, byteLength) : block);
  } catch {
    return undefined;
  }
}

/**
 * Public IDs that show no time, order, node or rate, for keys that still sort in the database. They
 * hide the key, and do not prove that an ID is genuine or that its holder may use it.
 *
 * @example
 * const orderId = opaqueScheme('order', createScheme({ form: 'uuidv7' }), process.env.ID_SECRET);
 * const id = orderId.generate(); // 'order_3t3ts1x72bwr1hk6jvzgaxbxb5ac'
 * orderId.parse(id); // '019b4e6a-7c31-7a5f-9c3e-41d07be29f64', for the column
 */
export function opaqueScheme<Prefix extends string, Keys extends KeyScheme<string>>(
  prefix: Prefix,
  scheme: Keys,
  secrets: Secrets,
): PublicForm<Prefix, OpaqueId<Prefix>, ReturnType<Keys['generate']>, Keys>;
export function opaqueScheme(prefix: string, keys: AnyKeys, secrets: Secrets): object {
  checkArguments(prefix, keys);
  const ciphers = ciphersOf(secrets, prefix);
  if (ciphers.length > 1 && !keys.timestampOf) {
    refuse(
      'secrets',
      'a single one, since these keys have no time to choose by',
      `${ciphers.length}`,
    );
  }
  const head = `${prefix}_`;
  const blockAt = head.length + LABEL_DIGITS;
  const length = blockAt + BLOCK_DIGITS;
  const pattern = new RegExp(`^${head}${DIGIT}{2}[0-7]${DIGIT}{25}$`);

  /** By the key's own time, and not today's, so that a row's public ID never changes. */
  function cipherOfKey(key: string): Cipher {
    if (ciphers.length === 1) return ciphers[0];
    const time = timeOfKey(keys, key);
    let at = ciphers.length - 1;
    while (at > 0 && ciphers[at].from > time) at--;
    return ciphers[at];
  }

  const cipherOfId = (id: string): Cipher | undefined =>
    ciphers.find(({ label }) => id.startsWith(label, head.length));

  function format(key: string): string {
    const { label, encrypt } = cipherOfKey(key);
    return joinFlat(head + label, encrypt(keys.toBytes(key)));
  }

  function parse(id: string): string | undefined {
    if (id.length !== length || !id.startsWith(head)) return undefined;
    const block = cipherOfId(id)?.decrypt(id, blockAt);
    return block && keyInBlock(keys, block);
  }

  function hint(value: unknown): string | undefined {
    if (typeof value !== 'string' || !pattern.test(value)) return undefined;
    return cipherOfId(value) ? 'its digits stand for no key' : 'it was made under another secret';
  }

  const expected = `an opaque ID: "${head}" and then 28 digits in lower case`;
  return definePublicForm(keys, {
    prefix,
    head,
    expected,
    length,
    pattern,
    format,
    parse,
    checksKeys: true,
    hint,
  });
}
