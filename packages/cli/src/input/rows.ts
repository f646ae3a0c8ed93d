import type { Limit } from './limits.js';

/** What a row is, if it is neither a value nor a mistake. */
export type Skipped =
  | 'blank line'
  | 'empty row'
  | 'missing value'
  | 'header'
  | 'title'
  | 'rule'
  | 'row count'
  | 'code fence'
  | 'comment'
  | 'wrapped line'
  | 'prompt';

/** What every format is read into: one for each line, row or record of the input. */
export interface Row {
  /** The line that it starts on, or its place among arguments or in a JSON array. */
  readonly number: number;
  readonly kind: 'value' | 'problem' | Skipped;
  /** The would-be ID, what is wrong, or the column's name. */
  readonly text: string;
}

/** An input whose format is known. */
export interface Rows {
  /** What a row's number counts. */
  readonly unit: 'argument' | 'line' | 'item';
  readonly batches: AsyncIterable<Row[]> | Iterable<Row[]>;
}

/** The row of a line that was too long to keep. */
export function overlongRow(number: number, limit: Limit): Row {
  return { number, kind: 'problem', text: `is longer than ${limit.name}` };
}
