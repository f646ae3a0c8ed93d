// Each statement stands alone, since a pool may send the next down another connection. Results are
// cast to text, so that the client's type parsers have no say. Every column is written in full, so
// that tables made by hand need no defaults.
import { leaseTablesSql, type Tables } from './tables.js';

/** The schema that holds the table `$2` or would hold a new one, and whether `$1` and `$2` exist. */
export const FIND_TABLES = `
  SELECT
    COALESCE(
      (SELECT nspname FROM pg_catalog.pg_namespace WHERE oid =
        (SELECT relnamespace FROM pg_catalog.pg_class WHERE oid = to_regclass($2::text))),
      current_schema()
    )::text AS schema,
    (to_regclass($1::text) IS NOT NULL AND to_regclass($2::text) IS NOT NULL)::text AS found`;

export const CURRENT_TRANSACTION = 'SELECT txid_current()::text AS transaction';
export const TRANSACTION_STATUS = 'SELECT txid_status($1::bigint) AS status';

/** IF NOT EXISTS alone fails when two run at once, so this takes a lock first. */
export function createTables(schema: string | undefined): string {
  const block = `BEGIN PERFORM pg_advisory_xact_lock(hashtext('ids_monoton')); ${leaseTablesSql({ schema })} END`;
  // An escape string, which holds any schema's name whatever the server's settings.
  return `DO E'${block.replace(/['\\]/g, '$&$&')}'`;
}

/**
 * The row whose ceiling is the namespace's floor: the highest ceiling of any node whose row was reused.
 * It never expires, so no holder of any release takes it.
 */
const FLOOR_NODE = -1;

const IS_FREE = 'expires_at <= clock_timestamp()';
/** In whole ticks, even from a column with decimal places. */
const CEILING = 'ceil(ceiling::numeric)::text AS ceiling';
const GRANT = `node::text AS record, ${CEILING}`;

// In the statements of one lease, $1 is the namespace, $2 the holder, $3 the node and $4 `ttlMs`.
const EXPIRY = `clock_timestamp() + $4::integer * interval '1 millisecond'`;
const IS_HELD = 'namespace = $1::text AND holder = $2::text AND node = $3::bigint';

type Statement =
  | 'addNamespace'
  | 'readNamespace'
  | 'addFloor'
  | 'addNodes'
  | 'survey'
  | 'takeFree'
  | 'takeNew'
  | 'renew'
  | 'release';

export type Statements = Record<Statement, string>;

export function statementsFor({ namespaces, leases }: Tables): Statements {
  const insertLease = `INSERT INTO ${leases} (namespace, node, holder, expires_at, ceiling)`;
  // Naming the key makes the statement fail on a table that lacks it.
  const unlessPresent = 'ON CONFLICT (namespace, node) DO NOTHING';
  const lacksRow = (node: string | number): string =>
    `NOT EXISTS (SELECT FROM ${leases} WHERE namespace = $1::text AND node = ${node})`;

  return {
    addNamespace: `
      INSERT INTO ${namespaces} (namespace, format, layout, nodes)
      VALUES ($1::text, $2::integer, $3::text, 0) ON CONFLICT (namespace) DO NOTHING`,

    readNamespace: `SELECT format::text, layout::text FROM ${namespaces} WHERE namespace = $1::text`,

    addFloor: `
      ${insertLease} SELECT $1::text, ${FLOOR_NODE}, '', 'infinity', 0
      WHERE ${lacksRow(FLOOR_NODE)} ${unlessPresent}`,

    // Version 1.0 adds a row for node number `nodes` when it finds none free, so that is raised too.
    addNodes: `
      WITH counted AS (
        UPDATE ${namespaces} SET nodes = GREATEST(nodes, $2::bigint) WHERE namespace = $1::text
        RETURNING nodes
      )
      ${insertLease} SELECT $1::text, number, '', '-infinity', 0
      FROM counted, generate_series(0, nodes - 1) AS number
      WHERE ${lacksRow('number')} ${unlessPresent}`,

    // One row for each free record, or one row with no node if there is none.
    survey: `
      SELECT floor(extract(epoch FROM clock_timestamp()) * 1000)::bigint::text AS now,
        (SELECT nodes::text FROM ${namespaces} WHERE namespace = $1::text), node::text, ${CEILING}
      FROM (SELECT) AS always LEFT JOIN ${leases} ON namespace = $1::text AND ${IS_FREE}`,

    takeFree: `
      UPDATE ${leases} SET holder = $2::text, expires_at = ${EXPIRY}
      WHERE namespace = $1::text AND node = (
        SELECT node FROM ${leases} WHERE namespace = $1::text AND node = $3::bigint AND ${IS_FREE}
        FOR UPDATE SKIP LOCKED
      )
      RETURNING ${GRANT}`,

    // Claims queue for the floor's row, so each sees the ceilings that those before it moved there.
    takeNew: `
      WITH spare AS (
        SELECT node, ceiling FROM ${leases}
        WHERE namespace = $1::text AND node >= $5::bigint AND ceiling < $6::numeric AND ${IS_FREE}
        LIMIT 1 FOR UPDATE SKIP LOCKED
      ), raised AS (
        UPDATE ${leases} SET ceiling = GREATEST(ceiling, (SELECT ceiling FROM spare))
        WHERE namespace = $1::text AND node = ${FLOOR_NODE} AND ${lacksRow('$3::bigint')}
        RETURNING ceiling AS floor
      ), reused AS (
        UPDATE ${leases} SET node = $3::bigint, holder = $2::text, expires_at = ${EXPIRY}, ceiling = floor
        FROM raised WHERE namespace = $1::text AND node = (SELECT node FROM spare)
        RETURNING node, ceiling
      ), added AS (
        ${insertLease} SELECT $1::text, $3::bigint, $2::text, ${EXPIRY}, floor
        FROM raised WHERE NOT EXISTS (SELECT FROM spare) ${unlessPresent}
        RETURNING node, ceiling
      )
      SELECT ${GRANT} FROM reused UNION ALL SELECT ${GRANT} FROM added`,

    // $6 is the transaction of the statement before: if this is the same one, nothing is written.
    // A ceiling that a crash or a failover can undo is no ceiling, so the commit waits for the disk and
    // for any synchronous standby, whatever the connection's setting.
    renew: `
      WITH renewed AS (
        UPDATE ${leases} SET expires_at = ${EXPIRY}, ceiling = GREATEST(ceiling, $5::numeric)
        WHERE ${IS_HELD} AND txid_current() <> $6::bigint
        RETURNING CASE WHEN current_setting('synchronous_commit') IN ('off', 'local')
          THEN set_config('synchronous_commit', 'on', true) END
      )
      SELECT txid_current()::text AS transaction, EXISTS (SELECT FROM renewed)::text AS renewed`,

    release: `
      UPDATE ${leases} SET holder = '', expires_at = '-infinity', ceiling = $4::numeric
      WHERE ${IS_HELD}`,
  };
}
