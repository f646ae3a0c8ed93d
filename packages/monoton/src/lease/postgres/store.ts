import { invalid } from '@ids/core/internal';
import { checkClient } from '../check-client.js';
import { FORMAT, type Grant, type LeaseStore, type Terms } from '../store.js';
import {
  EXPECTED_CLIENT,
  type PostgresClient,
  query,
  queryRow,
  type Row,
  serverError,
  UNDEFINED_TABLE,
  type Value,
} from './client.js';
import {
  CURRENT_TRANSACTION,
  createTables,
  FIND_TABLES,
  statementsFor,
  TRANSACTION_STATUS,
} from './statements.js';
import { checkSchema, type SchemaOptions, tablesIn } from './tables.js';

export function postgresStore(
  client: PostgresClient,
  options: SchemaOptions,
  terms: Terms,
): LeaseStore {
  checkClient(client, 'query', EXPECTED_CLIENT);
  const { namespace, layout, ttlMs } = terms;
  // Once the tables are found, they are named in full, so a change of `search_path` cannot move a lease.
  let schema = checkSchema(options);
  let sql = statementsFor(tablesIn(schema));

  const run = (text: string, ...values: Value[]): Promise<Row[]> => query(client, text, values);
  const read = (text: string, ...values: Value[]): Promise<Row> => queryRow(client, text, values);
  const grantIn = ([row]: Row[]): Grant | undefined =>
    row && { record: row.record, ceiling: BigInt(row.ceiling) };

  /** In an open transaction, our writes would hold locks, and the user could roll a ceiling back. */
  const inTransaction = (): Error =>
    invalid('client', 'a pool, or a connection with no open transaction', client);

  async function checkCommitted({ transaction }: Row): Promise<void> {
    const { status } = await read(TRANSACTION_STATUS, transaction);
    if (status !== 'committed') throw inTransaction();
  }

  async function findOrCreateTables(): Promise<void> {
    const { namespaces, leases } = tablesIn(schema);
    const tables = await read(FIND_TABLES, namespaces, leases);
    // It is null if no schema of the `search_path` exists. Making the tables then says so.
    schema ??= tables.schema ?? undefined;
    sql = statementsFor(tablesIn(schema));
    // Asked first, so that a role with no right to create tables can use existing ones.
    if (tables.found !== 'true') await run(createTables(schema));
  }

  /** Resolves to `undefined` if the tables have been dropped, and the lease with them. */
  async function unlessDropped<Result>(work: Promise<Result>): Promise<Result | undefined> {
    try {
      return await work;
    } catch (error) {
      if (serverError(error).code === UNDEFINED_TABLE) return undefined;
      throw error;
    }
  }

  return {
    async open() {
      await checkCommitted(await read(CURRENT_TRANSACTION));
      await findOrCreateTables();
      await run(sql.addNamespace, namespace, FORMAT, layout);
      const stored = await read(sql.readNamespace, namespace);
      return { format: stored.format, layout: stored.layout };
    },
    async survey(recordedNodes) {
      if (recordedNodes > 0) await run(sql.addNodes, namespace, recordedNodes);
      else await run(sql.addFloor, namespace);
      const rows = await run(sql.survey, namespace);
      const free = rows
        .filter(({ node }) => node)
        .map(({ node, ceiling }) => ({ node: Number(node), ceiling: BigInt(ceiling) }));
      return { free, recordedNodes: Number(rows[0].nodes), serverTime: Number(rows[0].now) };
    },
    async takeFree(holder, node) {
      return grantIn(await run(sql.takeFree, namespace, holder, node, ttlMs));
    },
    async takeNew(holder, node, firstDrawn, now) {
      return grantIn(await run(sql.takeNew, namespace, holder, node, ttlMs, firstDrawn, now));
    },
    async renew(holder, record, ceiling) {
      const { transaction } = await read(CURRENT_TRANSACTION);
      const outcome = await unlessDropped(
        read(sql.renew, namespace, holder, record, ttlMs, ceiling, transaction),
      );
      if (!outcome) return false;
      if (outcome.transaction === transaction) throw inTransaction();
      await checkCommitted(outcome);
      return outcome.renewed === 'true';
    },
    async release(holder, record, ceiling) {
      await unlessDropped(run(sql.release, namespace, holder, record, ceiling));
    },
  };
}
