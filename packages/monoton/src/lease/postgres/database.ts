// Finds or makes the lease tables, and checks that it is safe to write to them.
import { invalid } from '@ids/core/internal';
import { lacksPrivilege, type PostgresClient, query, queryRow, type Row } from './client.js';
import {
  createTables,
  INSPECT,
  INSPECT_QUEUE,
  type Statements,
  statementsFor,
  TRANSACTION_STATUS,
} from './statements.js';
import { type Tables, tablesIn } from './tables.js';

const LOOK_AGAIN_MS = 250;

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
      if (state.queued !== 'true') return state;
      if (waitedMs >= waitMs) throw new Error('the lease tables are locked by another transaction');
      await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MS));
    }
  }

  /** A hardened server may hide its locks from this role, which then sees no queue. */
  private async inspectQueue(alsoNeeded: keyof Tables): Promise<Row> {
    const tables = tablesIn(this.schema);
    const values = [tables.namespaces, tables.leases, tables[alsoNeeded]];
    try {
      return await queryRow(this.client, INSPECT_QUEUE, values);
    } catch (error) {
      if (lacksPrivilege(error)) return this.inspect();
      throw error;
    }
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
