// Our UUIDv7 beside two others: the uuidv7 package's, and PostgreSQL 18's.
import { createScheme } from '@ids/monotonic-id';
import { UUID, uuidv7, V7Generator } from 'uuidv7';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { draw } from '#testing';
import { querySql, startPostgres18 } from '../support/servers.js';

const scheme = createScheme({ form: 'uuidv7' });
const msecsOf = (id) => scheme.timestampOf(id).getTime();

/** Each bit of the time alone, with every bit below it, and then the first millisecond. */
const TIMES = [...Array(48).keys()].flatMap((bit) => [2 ** bit, 2 ** (bit + 1) - 1]).concat(0);

const ourIds = () => [
  ...TIMES.map((msecs) => scheme.generateAt(new Date(msecs))),
  ...draw(scheme.generate, 5000),
];

/** Expects our scheme to accept another maker's ID, and to place it in this millisecond. */
function expectRead(id, bytes, msecs) {
  expect([scheme.from(id), scheme.fromBytes(bytes), msecsOf(id)]).toEqual([id, id, msecs]);
  const { min, max } = scheme.range(msecs, msecs);
  expect([max, id, min].sort()).toEqual([min, id, max]);
}

describe('the uuidv7 package', () => {
  const timeIn = ({ bytes }) => Buffer.from(bytes).readUIntBE(0, 6);

  it('reads our IDs', () => {
    for (const id of ourIds()) {
      const parsed = UUID.parse(id);
      expect([parsed.getVersion(), parsed.getVariant(), timeIn(parsed)]).toEqual([
        7,
        'VAR_10',
        msecsOf(id),
      ]);
      expect(UUID.ofInner(scheme.toBytes(id)).toString()).toBe(id);
    }
  });

  it('makes IDs that we read', () => {
    // It refuses the time 0.
    for (const msecs of TIMES.filter((time) => time > 0)) {
      const made = new V7Generator().generateOrAbortWithTs(msecs);
      expectRead(made.toString(), made.bytes, msecs);
    }
    for (const made of draw(uuidv7, 5000).map(UUID.parse)) {
      expectRead(made.toString(), made.bytes, timeIn(made));
    }
  });
});

describe('PostgreSQL 18', () => {
  const FIELDS = `id, uuid_send(id) AS bytes, uuid_extract_version(id) AS version,
    (extract(epoch FROM uuid_extract_timestamp(id)) * 1000)::float8 AS msecs`;
  let server;
  beforeAll(async () => {
    server = await startPostgres18();
  });
  afterAll(() => server.stop());

  it('reads and sorts our IDs', async () => {
    const ids = ourIds();
    const sql = `SELECT ${FIELDS} FROM unnest($1::uuid[]) AS id ORDER BY id`;
    expect(await querySql(server.url, sql, [ids])).toEqual(
      ids
        .toSorted()
        .map((id) => ({ id, bytes: scheme.toBytes(id), version: 7, msecs: msecsOf(id) })),
    );
  });

  it('makes IDs that we read', async () => {
    const rows = await querySql(
      server.url,
      `WITH made AS (SELECT uuidv7(days * interval '1 day') AS id FROM generate_series(-2500, 2499) AS days)
       SELECT ${FIELDS} FROM made`,
    );
    expect(rows).toHaveLength(5000);
    for (const { id, bytes, msecs } of rows) expectRead(id, bytes, msecs);
  });

  it("uses the same 12 bits for the millisecond's fraction", async () => {
    const rows = await querySql(
      server.url,
      `SELECT extract(epoch FROM clock_timestamp()) * 1000 AS before, uuidv7() AS id,
         extract(epoch FROM clock_timestamp()) * 1000 AS after
       FROM generate_series(1, 1000)`,
    );
    const oursAt = (msecs) => createScheme({ form: 'uuidv7', clock: () => msecs }).generate();
    for (const { before, id, after } of rows) {
      const [earlier, later] = [Number(before) - 0.01, Number(after) + 0.01].map(oursAt);
      expect([later, id, earlier].sort()).toEqual([earlier, id, later]);
    }
  });
});
