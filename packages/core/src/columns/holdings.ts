// The ways in which a scheme's IDs can be held, whatever the database or the ORM.
import { checkerOf, factsOf, type HasSchema } from '../schemes/facts-of.js';
import type { KeyScheme } from '../schemes/scheme.js';

/** A hand-made scheme may have only a schema, and only a public form has `format`. */
export type HeldScheme = HasSchema &
  Partial<Pick<KeyScheme<string>, 'length' | 'toBytes' | 'fromBytes'>> & {
    readonly format?: (key: never) => string;
  };

/** One way to hold IDs. Both directions check what they are given. */
export interface Holding<Stored> {
  /** In characters or bytes. */
  readonly length: number;
  readonly write: (id: string) => Stored;
  readonly read: (stored: Stored) => string;
  /** Whether the column holds the very text that a program sees. */
  readonly isAsShown: boolean;
  /** Whether what it holds is known to have a prefix, and so equals no key. */
  readonly isPrefixed: boolean;
  /** Whether what it holds is a hidden key. */
  readonly isHidden: boolean;
  /** For text: what `write` would store in place of a value that `read` gave this ID for. */
  readonly respell?: (stored: Stored, id: string) => Stored;
}

/** Which of these a scheme has depends on its key. */
export interface Holdings {
  readonly uuid?: Holding<string> | undefined;
  readonly bytes?: Holding<Uint8Array> | undefined;
  readonly text?: Holding<string>;
  readonly integer?: Holding<number | bigint>;
}

/** For a scheme that does not state its length. */
const ROOMY_LENGTH = 255;

/** A number where one is exact, since not every driver takes a `bigint`. */
const asInteger = (key: unknown): number | bigint =>
  Number.isSafeInteger(Number(key)) ? Number(key) : BigInt(key as string);

/** The ways in which a column can hold a scheme's IDs. What is no scheme is refused under `name`. */
export function holdingsOf(scheme: HeldScheme, name?: string): Holdings {
  const { key, isHidden, keyOf, definition } = factsOf(scheme, name);
  const { toBytes, fromBytes } = scheme;
  const check = checkerOf(scheme);
  const format = (scheme.format ?? check) as (key: unknown) => string;
  // `check` takes further spellings, and refuses the rest.
  const parse = (id: string): unknown => keyOf(id) ?? keyOf(check(id));
  const converted = { isAsShown: false, isPrefixed: false, isHidden };

  if (key.type === 'integer') {
    const write = (id: string): number | bigint => asInteger(parse(id));
    return { integer: { ...converted, length: 0, write, read: format } };
  }

  const asShown: Holding<string> = {
    length: scheme.length ?? ROOMY_LENGTH,
    write: check,
    read: check,
    isAsShown: true,
    // Each kind of a `oneOf` has a prefix.
    isPrefixed: Boolean(definition?.prefix) || 'kinds' in scheme,
    isHidden: false,
    respell: (_, id) => id,
  };
  const asKey: Holding<string> = definition
    ? {
        ...converted,
        length: key.length ?? ROOMY_LENGTH,
        write: parse as (id: string) => string,
        read: format,
        respell: (stored) => definition.checkKey(stored) as string,
      }
    : asShown;
  const { byteLength: length } = key;
  return {
    uuid: key.type === 'uuid' ? asKey : undefined,
    bytes:
      length && toBytes && fromBytes
        ? { ...converted, length, write: (id) => toBytes(check(id)), read: fromBytes }
        : undefined,
    // A hidden ID does not sort, so its key is stored even as text. A key that is an ID sorts no better.
    text: isHidden && !key.isPublicId ? asKey : asShown,
  };
}
