// What keeps memory constant, whatever the input. docs/cli.md states these.

/** A size, in characters, and how a message says it. */
export interface Limit {
  readonly length: number;
  readonly name: string;
}

/** A line of a plain list. */
export const LINE_LIMIT: Limit = { length: 2 ** 16, name: '64 kB' };
/** A row of a table, or a record of JSON. */
export const RECORD_LIMIT: Limit = { length: 2 ** 20, name: '1 MB' };
/** Arrays and objects inside one another. */
export const MAX_NESTING = 64;
/** How many lines are looked at to tell the format and find the header. */
export const HEAD_LINES = 40;
