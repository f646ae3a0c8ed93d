// Which PostgreSQL types can hold a kind, and how their values travel.
import {
  type HeldScheme,
  type Holding,
  holdingsOf,
  IdError,
  invalid,
  readBytea,
  refuseSpelling,
} from '@ids/core/internal';
import type { DataType } from '@prisma/orm-framework/components/codec';
import {
  pgBytea,
  pgInt2,
  pgInt4,
  pgInt8,
  pgText,
  pgUuid,
} from '@prisma/orm-target-postgres/target/data-types';
import type { Storage } from './types.js';

/** Where a value was read, if it came from a table's column. */
type Place = { readonly table: string; readonly name: string };

/** One kind's column. */
export interface Column {
  readonly dataType: DataType;
  /** Whether PostgreSQL has `min` and `max` for it. */
  readonly hasExtremes: boolean;
  readonly write: (id: string) => unknown;
  readonly read: (wire: unknown, place?: Place) => string;
}

function textColumn({ write, read, respell }: Holding<string>): Column {
  function readOwnSpelling(
    wire: unknown,
    place = { table: 'the_table', name: 'the_column' },
  ): string {
    const id = read(wire as string);
    const expected = respell?.(wire as string, id) as string;
    return expected === wire ? id : refuseSpelling(wire as string, expected, place);
  }
  return { dataType: pgText, hasExtremes: true, write, read: readOwnSpelling };
}

function integerColumn(
  holding: Holding<number | bigint>,
  dataType: DataType,
  bytes: number,
): Column {
  const limit = 2 ** (bytes * 8 - 1);
  function write(id: string): string {
    const key = holding.write(id);
    // PostgreSQL's own refusal would quote the key.
    if (key < limit) return String(key);
    throw new IdError(
      'INVALID_ID',
      `id must have a key that fits an int${bytes}, got a larger one`,
    );
  }
  return { dataType, hasExtremes: true, write, read: holding.read as Column['read'] };
}

/** The columns that a scheme can have. The first is the default. */
function columnsOf(scheme: HeldScheme, name: string): Partial<Record<Storage, Column>> {
  const { uuid, bytes, text, integer } = holdingsOf(scheme, name);
  return {
    ...(uuid && {
      uuid: {
        dataType: pgUuid,
        hasExtremes: false,
        write: uuid.write,
        read: (wire) => uuid.read(wire as string),
      },
    }),
    ...(bytes && {
      bytea: {
        dataType: pgBytea,
        hasExtremes: false,
        write: bytes.write,
        read: (wire) => bytes.read(readBytea(wire) as Uint8Array),
      },
    }),
    ...(text && { text: textColumn(text) }),
    ...(integer && {
      int8: integerColumn(integer, pgInt8, 8),
      int4: integerColumn(integer, pgInt4, 4),
      int2: integerColumn(integer, pgInt2, 2),
    }),
  };
}

export function columnFor(scheme: HeldScheme, storage: unknown, name: string): Column {
  const columns = columnsOf(scheme, name);
  const allowed = Object.keys(columns);
  const chosen = storage === undefined ? allowed[0] : (storage as string);
  if (allowed.includes(chosen)) return columns[chosen as Storage] as Column;
  throw invalid(`the type of ${name}`, allowed.map((one) => `"${one}"`).join(' or '), storage);
}
