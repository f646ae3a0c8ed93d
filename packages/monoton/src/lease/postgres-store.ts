import { invalid } from '@ids/core/internal';
import { FORMAT, type LeaseStore, type Terms } from './store.js';

/** What is needed of a `Pool` or `Client` from `pg`. */
export interface PostgresClient {
  query(text: string, values?: string[]): Promise<{ rows: unknown[] }>;
}

// Each statement stands alone, since a pool may send the next down another connection. Results are
// cast to text, so that the client's type parsers have no say.

const TABLES_EXIST = `SELECT 1 WHERE to_regclass('ids_monoton_leases') IS NOT NULL`;

// IF NOT EXISTS alone fails when two run at once.
const CREATE_TABLES = `
  DO $$ BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('ids_monoton'));
    CREATE TABLE IF NOT EXISTS ids_monoton_namespaces (
      namespace text PRIMARY KEY,
      format integer NOT NULL,
      layout text NOT NULL,
      nodes bigint NOT NULL DEFAULT 0
    );
    CREATE TABLE IF NOT EXISTS ids_monoton_leases (
      namespace text NOT NULL,
      node bigint NOT NULL,
      holder text NOT NULL,
      expires_at timestamptz NOT NULL,
      ceiling numeric NOT NULL DEFAULT 0,
      PRIMARY KEY (namespace, node)
    );
  END $$`;

const ADD_NAMESPACE = `
  INSERT INTO ids_monoton_namespaces (namespace, format, layout) VALUES ($1, $2, $3)
  ON CONFLICT DO NOTHING`;

const READ_NAMESPACE =
  'SELECT format::text, layout FROM ids_monoton_namespaces WHERE namespace = $1';

const EXPIRY = `clock_timestamp() + $3::integer * interval '1 millisecond'`;

const TAKE_FREE_NODE = `
  UPDATE ids_monoton_leases SET holder = $2, expires_at = ${EXPIRY}
  WHERE namespace = $1 AND node = (
    SELECT node FROM ids_monoton_leases WHERE namespace = $1 AND expires_at <= clock_timestamp()
    ORDER BY node LIMIT 1 FOR UPDATE SKIP LOCKED
  )
  RETURNING node::text, ceiling::text`;

const TAKE_NEW_NODE = `
  WITH added AS (
    UPDATE ids_monoton_namespaces SET nodes = nodes + 1 WHERE namespace = $1 AND nodes <= $4
    RETURNING nodes - 1 AS node
  )
  INSERT INTO ids_monoton_leases (namespace, node, holder, expires_at)
  SELECT $1, node, $2, ${EXPIRY} FROM added
  RETURNING node::text, ceiling::text`;

// A ceiling that a crash can undo is no ceiling, so this commit waits for the disk in any case.
const RENEW = `
  UPDATE ids_monoton_leases SET expires_at = ${EXPIRY}, ceiling = GREATEST(ceiling, $5::numeric)
  WHERE namespace = $1 AND holder = $2 AND node = $4
  RETURNING txid_current()::text AS transaction,
    CASE WHEN current_setting('synchronous_commit') = 'off'
    THEN set_config('synchronous_commit', 'on', true) END`;

const TRANSACTION_STATUS = 'SELECT txid_status($1::bigint) AS status';

const RELEASE = `
  UPDATE ids_monoton_leases SET holder = '', expires_at = '-infinity', ceiling = $4::numeric
  WHERE namespace = $1 AND holder = $2 AND node = $3`;

// What a server set to REPEATABLE READ or SERIALIZABLE says when another writer came first.
const SERIALIZATION_FAILURE = '40001';
const MAX_ATTEMPTS = 1000;

export function postgresStore(client: PostgresClient, terms: Terms): LeaseStore {
  if (typeof client?.query !== 'function') {
    throw invalid('client', 'a Pool or Client from pg', client);
  }
  const { namespace, holder, ttlMs } = terms;

  async function run(
    sql: string,
    ...values: (string | number | bigint)[]
  ): Promise<Record<string, string> | undefined> {
    for (let attempt = 1; ; attempt++) {
      try {
        return (await client.query(sql, values.map(String))).rows[0] as Record<string, string>;
      } catch (error) {
        const { code } = error as { code?: string };
        if (code !== SERIALIZATION_FAILURE || attempt === MAX_ATTEMPTS) throw error;
      }
    }
  }

  return {
    async claim() {
      // Asked first, so that a role with no right to create tables can use existing ones.
      if (!(await run(TABLES_EXIST))) await run(CREATE_TABLES);
      await run(ADD_NAMESPACE, namespace, FORMAT, terms.layout);
      const { format = '', layout = '' } = (await run(READ_NAMESPACE, namespace)) ?? {};
      if (format !== FORMAT || layout !== terms.layout) return { format, layout };
      const taken =
        (await run(TAKE_FREE_NODE, namespace, holder, ttlMs)) ??
        (await run(TAKE_NEW_NODE, namespace, holder, ttlMs, terms.maxNode));
      return {
        format,
        layout,
        ...(taken && { node: Number(taken.node), ceiling: BigInt(taken.ceiling) }),
      };
    },
    async renew(node, ceiling) {
      const renewed = await run(RENEW, namespace, holder, ttlMs, node, ceiling);
      if (!renewed) return false;
      // On a connection with an open transaction, the user could still roll the ceiling back.
      if ((await run(TRANSACTION_STATUS, renewed.transaction))?.status === 'committed') return true;
      throw invalid('client', 'a pool, or a connection with no open transaction', client);
    },
    async release(node, ceiling) {
      await run(RELEASE, namespace, holder, node, ceiling);
    },
  };
}
