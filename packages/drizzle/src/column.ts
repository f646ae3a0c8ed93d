// Puts a scheme, the options and a dialect together, as what Drizzle's `customType` takes.
import { IdError, invalid, refuseUnknownOptions } from '@ids/core/internal';
import { type AnyScheme, type Layout, layoutsOf } from './layouts.js';
import type { IdColumnOptions, Storage } from './options.js';

/** How a database and its drivers hold one kind of value. */
export interface SqlType<Stored> {
  readonly name: (length: number) => string;
  /** Turns what a driver returns into the stored value. The scheme then checks it. */
  readonly receive?: (value: unknown) => unknown;
  /** Turns the stored value into what every driver takes. */
  readonly send?: (stored: Stored) => unknown;
}

export interface Dialect {
  /** The default is the first of these that the scheme allows. */
  readonly preferred: readonly Storage[];
  readonly uuid: SqlType<string>;
  readonly bytes: SqlType<Uint8Array>;
  readonly text: SqlType<string>;
}

interface Conversion<Id> {
  dataType: () => string;
  toDriver: (id: Id) => unknown;
  fromDriver: (value: unknown) => Id;
}

const unchanged = (value: unknown): unknown => value;

function convert<Stored>(layout: Layout<Stored>, type: SqlType<Stored>): Conversion<string> {
  const { name, send = unchanged, receive = unchanged } = type;
  const dataType = name(layout.length);

  /** A row that cannot be read often means that the table's column is of another type. */
  function read(stored: Stored): string {
    try {
      return layout.read(stored);
    } catch (error) {
      const { code, message } = error as IdError;
      if (code !== 'INVALID_ID') throw error;
      const advice = `idColumn takes the column for ${dataType}. If it is not, check the scheme and the storage option`;
      throw new IdError(code, `${message}. ${advice}`);
    }
  }

  return {
    dataType: () => dataType,
    // Drizzle keeps `null` from these, except in a placeholder or an array.
    toDriver: (id) => (id === null ? null : send(layout.write(id))),
    fromDriver: (value) => (value === null ? (null as never) : read(receive(value) as Stored)),
  };
}

function checkArguments(scheme: AnyScheme, options: IdColumnOptions): void {
  if (typeof scheme?.schema?.['~standard']?.validate !== 'function') {
    throw invalid('scheme', 'what createScheme, typeidScheme or withPrefix returns', scheme);
  }
  if (scheme['~key']?.source === 'integers') {
    throw new IdError(
      'INVALID_ARGUMENT',
      "scheme must make its own keys, got opaqueIntegers. Keep Drizzle's integer column, and convert its keys with keyCodec from @ids/zod",
    );
  }
  refuseUnknownOptions(options, 'name', 'storage');
  const { name } = options;
  if (name !== undefined && (typeof name !== 'string' || name === '')) {
    throw invalid('name', 'a string that is not empty', name);
  }
}

export function conversionFor<Id extends string>(
  dialect: Dialect,
  scheme: AnyScheme,
  options: IdColumnOptions,
): Conversion<Id> {
  checkArguments(scheme, options);
  const { uuid, bytes, text } = layoutsOf(scheme);
  const conversions = {
    uuid: uuid && convert(uuid, dialect.uuid),
    bytes: bytes && convert(bytes, dialect.bytes),
    text: convert(text, dialect.text),
  };
  const allowed = dialect.preferred.filter((storage) => conversions[storage]);
  const { storage = allowed[0] } = options;
  if (!allowed.includes(storage)) {
    const choices = allowed.map((choice) => `"${choice}"`).join(' or ');
    throw invalid('storage', `${choices} for this scheme`, storage);
  }
  return conversions[storage] as unknown as Conversion<Id>;
}
