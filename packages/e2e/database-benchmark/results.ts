import type { DatabaseName } from './databases/database.ts';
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

export function figuresOf(results: readonly Result[], wanted: Case): Figures {
  const found = results.find(
    ({ workload, key, storage, database }) =>
      workload === wanted.workload &&
      key === wanted.key &&
      storage === wanted.storage &&
      database === wanted.database,
  );
  if (!found) throw new Error(`No result for ${JSON.stringify(wanted)}`);
  return found;
}
