// Finds or makes the lease tables, and checks that it is safe to write to them.
import { invalid } from '@ids/core/internal';
import { lacksPrivilege, type PostgresClient, query, queryRow, type Row } from './client.js';
import {
  awaitTables,
  createTables,
  INSPECT,
  INSPECT_QUEUE,
  type Statements,
  statementsFor,
  TRANSACTION_STATUS,
} from './statements.js';
import { type Tables, tablesIn } from './tables.js';

const LOOK_AGAIN_MS = 250;

/** Resolves to `undefined` if the role may not do this. */
async function ifPermitted<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (lacksPrivilege(error)) return undefined;
    throw error;
  }
}

export class Database {
  /** `prepare` sets these. They name the tables in full, so a new `search_path` cannot move a lease. */
  sql!: Statements;

  constructor(
    private readonly client: PostgresClient,
    private schema: string | undefined,
  ) {}

  async prepare(waitMs: number): Promise<void> {
    const state = await this.inspectWhenUnlocked(waitMs, 'namespaces');
    await this.checkCommitted(state);
    // It is null if no schema of the `search_path` exists. Making the tables then says so.
    this.schema ??= state.schema ?? undefined;
    this.sql = statementsFor(tablesIn(this.schema));
    // Asked first, so that a role with no right to create tables can use existing ones.
    if (state.found !== 'true') await query(this.client, createTables(this.schema), []);
  }

  inspect(): Promise<Row> {
    const { namespaces, leases } = tablesIn(this.schema);
    return queryRow(this.client, INSPECT, [namespaces, leases]);
  }

  /**
   * Waits here for a lock to end, rather than on the server behind another statement. It reads all of
   * the server's locks, so it is not done for every renewal.
   */
  async inspectWhenUnlocked(waitMs: number, alsoNeeded: keyof Tables = 'leases'): Promise<Row> {
    for (let waitedMs = LOOK_AGAIN_MS; ; waitedMs += LOOK_AGAIN_MS) {
      const state = await this.inspectQueue(alsoNeeded);
      if (!state) return this.inspectAfterLocking(waitMs, alsoNeeded);
      if (state.queued !== 'true') return state;
      if (waitedMs >= waitMs) throw new Error('the lease tables are locked by another transaction');
      await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MS));
    }
  }

  /** Resolves to nothing on a hardened server, which hides its locks from this role. */
  private inspectQueue(alsoNeeded: keyof Tables): Promise<Row | undefined> {
    const tables = tablesIn(this.schema);
    const values = [tables.namespaces, tables.leases, tables[alsoNeeded]];
    return ifPermitted(queryRow(this.client, INSPECT_QUEUE, values));
  }

  /** For a role that cannot see the queue: joins it, in a statement that leaves after `waitMs`. */
  private async inspectAfterLocking(waitMs: number, alsoNeeded: keyof Tables): Promise<Row> {
    const state = await this.inspect();
    if (state.found !== 'true') return state;
    // In the user's transaction, the lock would be kept.
    await this.checkCommitted(state);
    const tables = tablesIn(this.schema);
    const statement = awaitTables([tables[alsoNeeded], tables.leases], waitMs);
    await ifPermitted(query(this.client, statement, []));
    return state;
  }

  /** Throws unless the statement that gave this row has been committed. */
  async checkCommitted({ transaction }: Row): Promise<void> {
    const { status } = await queryRow(this.client, TRANSACTION_STATUS, [transaction]);
    if (status !== 'committed') throw this.inTransaction();
  }

  /** In an open transaction, our writes would hold locks, and the user could roll a ceiling back. */
  inTransaction(): Error {
    return invalid('client', 'a pool, or a connection with no open transaction', this.client);
  }
}
