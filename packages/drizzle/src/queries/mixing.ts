// Two columns may give a program the same IDs, while one holds their text and the other their keys. The
// database cannot convert between them, so a join would find nothing, and a copy would store a bare key.
import { IdError } from '@ids/core/internal';
import { type Column, getTableColumns, getTableName, type Table } from 'drizzle-orm';
import { conversionOf } from '../marks.js';
import { type Chunks, type Fields, idColumnOf, isParam } from './chunks.js';
import { columnGivenBy } from './sketch.js';

const holdsText = (column?: Column): boolean => conversionOf(column)?.isPrefixed === true;
export const holdsKeys = (column?: Column): boolean => conversionOf(column)?.isAsShown === false;
const nameOf = ({ table, name }: Column): string => `${getTableName(table)}.${name}`;

/** Whether this very list has columns of both sorts. */
export function isMixed(chunks: Chunks): boolean {
  const columns = chunks.map(idColumnOf);
  return columns.some(holdsText) && columns.some(holdsKeys);
}

/** Refuses columns that a query compares, or copies from one to the other, if they are of both sorts. */
export function refuseMixed(columns: readonly (Column | undefined)[]): void {
  const [text, keys] = [columns.find(holdsText), columns.find(holdsKeys)];
  if (!text || !keys) return;
  throw new IdError(
    'INVALID_ARGUMENT',
    `columns that are compared or copied must hold IDs alike, got ${nameOf(text)}, which holds their text, and ${nameOf(keys)}, which holds their keys. Select the IDs first, and pass them as values`,
  );
}

/** Checks what an update or an insert gives to each of a table's columns. */
export function checkCopies(table: Table, sources: Fields = {}): void {
  const targets = getTableColumns(table);
  for (const name in sources) {
    const [target, source] = [targets[name], sources[name]];
    if (conversionOf(target) && !isParam(source)) refuseMixed([target, columnGivenBy(source)]);
  }
}

type RelationField = { readonly _: { readonly column: Column } };

/** One of Drizzle 1.0's. */
export interface Relation {
  readonly sourceColumns: readonly RelationField[];
  readonly targetColumns: readonly RelationField[];
  /** The columns of a junction table, with which each end is then compared. */
  readonly through?: Record<'source' | 'target', readonly RelationField[]>;
}

export function checkRelation({ sourceColumns, targetColumns, through }: Relation): void {
  const ends = through ? [...sourceColumns, ...targetColumns] : sourceColumns;
  const partners = through ? [...through.source, ...through.target] : targetColumns;
  for (const [at, end] of ends.entries()) refuseMixed([end._.column, partners[at]._.column]);
}
