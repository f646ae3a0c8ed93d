// drizzle-kit writes a column's default into a migration as it is, and does not convert it. So
// `.default(id)` hands it the stored value, as SQL.
import { sql } from 'drizzle-orm';

export interface Literals {
  isStoredAsShown: (id: string) => boolean;
  /** The SQL for what the column holds of this ID. */
  literalOf: (id: string) => string;
}

/** The members of Drizzle's builder that can lead to a default. Only PostgreSQL's has `array`. */
export interface Builder {
  default: (value: unknown) => unknown;
  array?: (...size: unknown[]) => Builder;
}

function storedDefault(value: unknown, { isStoredAsShown, literalOf }: Literals): unknown {
  const needsConversion = (one: unknown): boolean =>
    Array.isArray(one)
      ? one.some(needsConversion)
      : typeof one === 'string' && !isStoredAsShown(one);

  /** An element of a PostgreSQL array, in double quotes where its literal has single ones. */
  function elementOf(one: unknown): string {
    if (Array.isArray(one)) return `{${one.map(elementOf).join()}}`;
    if (one === null) return 'NULL';
    return JSON.stringify(literalOf(one as string).slice(1, -1));
  }

  if (!needsConversion(value)) return value;
  return sql.raw(Array.isArray(value) ? `'${elementOf(value)}'` : literalOf(value as string));
}

export function withStoredDefaults(builder: Builder, literals: Literals): Builder {
  const { default: setDefault, array } = builder;
  builder.default = (value) => setDefault.call(builder, storedDefault(value, literals));
  // Drizzle 0.45 makes a new builder for an array.
  if (array) builder.array = (...size) => withStoredDefaults(array.apply(builder, size), literals);
  return builder;
}
