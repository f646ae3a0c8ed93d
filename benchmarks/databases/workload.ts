// When each row's ID is made, by which writer, and when the row reaches the database.
//
// Time is simulated, so that sizes do not depend on how fast or busy the machine is. Rows come in one
// burst an hour, which gives a small table both a busy writer's disorder and hours to query.

export interface Workload {
  readonly name: string;
  readonly hours: number;
  readonly writers: number;
  /** During a burst, from all writers together. */
  readonly rowsPerSecond: number;
  /** The mean of the random delay between making an ID and inserting its row. */
  readonly delayMs: number;
}

export interface Row {
  readonly writer: number;
  /** Unix milliseconds, with a fraction. */
  readonly madeAt: number;
  readonly insertedAt: number;
}

export const START: number = Date.UTC(2027, 0, 1);
export const HOUR_MS = 3_600_000;
export const ROWS_PER_HOUR = 10_000;

/** Fractions between 0 and 1, the same in every run: Park and Miller's generator. */
function createFractions(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 1;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}

/** The rows in the order of their insertion. */
export function scheduleOf({ hours, writers, rowsPerSecond, delayMs }: Workload): Row[] {
  const nextFraction = createFractions();
  const randomWait = (meanMs: number): number => -meanMs * Math.log(nextFraction());
  const lastInsertOf = new Array<number>(writers).fill(0);
  const rows: Row[] = [];
  for (let hour = 0; hour < hours; hour++) {
    let madeAt = START + hour * HOUR_MS;
    for (let count = 0; count < ROWS_PER_HOUR; count++) {
      madeAt += randomWait(1000 / rowsPerSecond);
      const writer = Math.floor(nextFraction() * writers);
      // A writer has one connection, so its rows cannot overtake each other.
      const insertedAt = Math.max(madeAt + randomWait(delayMs), lastInsertOf[writer]);
      lastInsertOf[writer] = insertedAt;
      rows.push({ writer, madeAt, insertedAt });
    }
  }
  return rows.sort((a, b) => a.insertedAt - b.insertedAt);
}
