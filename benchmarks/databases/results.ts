import { median } from '../src/statistics.ts';
import type { DatabaseName } from './drivers/database.ts';
import type { Column } from './keys.ts';

export interface Figures {
  readonly bytesPerRow: number;
  readonly rowsPerSecond: number;
  readonly hourQueryMs: number;
}

/** Names one table that was filled. */
export interface Case {
  readonly workload: string;
  readonly key: string;
  readonly storage: Column['storage'];
  readonly database: DatabaseName;
}

export interface Result extends Case, Figures {}

export interface Spread {
  readonly lowest: number;
  readonly middle: number;
  readonly highest: number;
}

/** One figure, over all the rounds of a case. */
export function spreadOf(results: readonly Result[], wanted: Case, figure: keyof Figures): Spread {
  const values = results
    .filter(
      ({ workload, key, storage, database }) =>
        workload === wanted.workload &&
        key === wanted.key &&
        storage === wanted.storage &&
        database === wanted.database,
    )
    .map((result) => result[figure]);
  if (values.length === 0) throw new Error(`No result for ${JSON.stringify(wanted)}`);
  return { lowest: Math.min(...values), middle: median(values), highest: Math.max(...values) };
}
