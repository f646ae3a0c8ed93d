// The columns, the SQL and the traps of docs/databases.md.
import { Monoton, millisecondSequencer } from '@ids/monoton';
import { MID, withPrefix } from '@ids/monotonic-id';
import { createScheme as createShortIds } from '@ids/short-id';
import Sqlite from 'better-sqlite3';
import mysql from 'mysql2/promise';
import olderMysql from 'mysql2-3.11/promise';
import pg from 'pg';
import { ulid, ulidToUUID } from 'ulid';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { draw } from '#testing';
import {
  databasesSection,
  SCHEMES,
  shippedSql,
  sqlFunctionsSection,
  tableOf,
} from '../support/keys.js';
import { startMariaDb, startMySql, startPostgres } from '../support/servers.js';

const COUNT = 20_000;
const BATCH = 5000;
// Ten IDs a millisecond, in steps of 70 ms, across the second at which 32 bits of seconds run out.
const timeOf = (at) => 2 ** 32 * 1000 - 60_000 + Math.floor(at / 10) * 70;
const PERIOD = [new Date(timeOf(4000)), new Date(timeOf(14_000))];

const COLUMNS = tableOf(databasesSection('Columns'));
const TIMES = tableOf(sqlFunctionsSection('Reading the time'));

/** A scheme, and COUNT of its IDs with the times of `timeOf`. */
function makeIds(createScheme) {
  let made = 0;
  const scheme = createScheme(() => timeOf(made));
  const ids = [];
  for (; made < COUNT; made++) ids.push(scheme.generate());
  return { scheme, ids };
}

const conversionsFor = (storage, scheme) =>
  storage === 'bytes'
    ? { write: scheme.toBytes, read: scheme.fromBytes }
    : { write: (id) => id, read: scheme.from };

async function connectWithMysql2(server) {
  const client = await mysql.createConnection({ uri: server.url, multipleStatements: true });
  return {
    query: async (sql, values) => (await client.query(sql, values))[0],
    url: server.url,
    close: () => client.end().then(server.stop),
  };
}

const DATABASES = {
  async PostgreSQL() {
    const server = await startPostgres('--locale-provider=icu', '--icu-locale=en-US');
    const client = new pg.Client(server.url);
    await client.connect();
    return {
      query: async (sql, values) => (await client.query(sql, values)).rows,
      placeholder: (at) => `$${at + 1}`,
      close: () => client.end().then(server.stop),
    };
  },
  MySQL: () => startMySql().then(connectWithMysql2),
  MariaDB: () => startMariaDb().then(connectWithMysql2),
  async SQLite() {
    const client = new Sqlite(':memory:');
    const run = (statement, values) => statement[statement.reader ? 'all' : 'run'](values);
    return {
      query: async (sql, values = []) =>
        sql.startsWith('CREATE') ? client.exec(sql) : run(client.prepare(sql), values),
      close: () => client.close(),
    };
  },
};

/** Compares long lists without printing them. */
function expectSameList(actual, expected) {
  expect(actual.length).toBe(expected.length);
  expect(actual.findIndex((value, at) => value !== expected[at])).toBe(-1);
}

describe.each(Object.keys(DATABASES))('%s', (name) => {
  const isMySql = ['MySQL', 'MariaDB'].includes(name);
  const heading = isMySql ? 'MySQL, MariaDB' : name;
  const types = COLUMNS.find((row) => row.database.startsWith(heading));
  let database;
  beforeAll(async () => {
    database = await DATABASES[name]();
    if (name === 'PostgreSQL') {
      await database.query(shippedSql('monotonic-id', 'pikaid', 'short-id', 'monoton'));
    }
  });
  afterAll(() => database.close());

  const placeholder = (at) => database.placeholder?.(at) ?? '?';

  async function insert(table, values) {
    for (let at = 0; at < values.length; at += BATCH) {
      const batch = values.slice(at, at + BATCH);
      const rows = batch.map((_, index) => `(${placeholder(index)})`);
      await database.query(`INSERT INTO ${table} (id) VALUES ${rows}`, batch);
    }
  }

  async function createEvents(storage, scheme, ...otherColumns) {
    const type = (types[storage] ?? storage).replace(
      /byteLength|length/,
      (member) => scheme[member],
    );
    const columns = [`id ${type} PRIMARY KEY`, ...otherColumns];
    const options = name === 'SQLite' ? 'WITHOUT ROWID' : '';
    await database.query('DROP TABLE IF EXISTS events');
    await database.query(`CREATE TABLE events (${columns}) ${options}`);
  }

  describe.each(['bytes', 'text'])('as %s', (storage) => {
    it.each(Object.keys(SCHEMES))('keeps, sorts and finds a prefixed %s', async (kind) => {
      const { scheme, ids } = makeIds((clock) => withPrefix('evt', SCHEMES[kind](clock)));
      const { write, read } = conversionsFor(storage, scheme);
      async function select(where, values) {
        const rows = await database.query(`SELECT id FROM events ${where} ORDER BY id`, values);
        return rows.map(({ id }) => read(id));
      }
      await createEvents(storage, scheme);
      await insert('events', ids.toReversed().map(write));
      if (!scheme.range) {
        expectSameList((await select('')).sort(), ids.sort());
        return;
      }
      expectSameList(await select(''), kind === 'Pikaid' ? ids.toSorted() : ids);

      const tick = (time) => Math.floor(time / (kind.includes('Pikaid') ? 1000 : 1));
      const expected = ids.filter(
        (_, at) => tick(timeOf(at)) >= tick(PERIOD[0]) && tick(timeOf(at)) <= tick(PERIOD[1]),
      );
      expect(expected.length).toBeGreaterThan(10_000);
      const { min, max } = scheme.range(...PERIOD);
      const between = `WHERE id BETWEEN ${placeholder(0)} AND ${placeholder(1)}`;
      expectSameList(await select(between, [min, max].map(write)), expected.sort());
    });
  });

  for (const { column, [heading]: expression } of TIMES.filter((row) => row[heading])) {
    it(`reads the time of ${column} in a generated column`, async () => {
      const [, kind, storage] = column.match(/(.+) (\w+)$/);
      const { scheme, ids } = makeIds(SCHEMES[kind]);
      const type = isMySql ? 'bigint' : 'timestamptz';
      await createEvents(
        storage,
        scheme,
        `made ${type} GENERATED ALWAYS AS (${expression}) STORED`,
      );
      await insert('events', ids.map(conversionsFor(storage, scheme).write));
      const rows = await database.query('SELECT made FROM events ORDER BY id');
      expectSameList(
        rows.map(({ made }) => Number(made)),
        ids.map((id) => scheme.timestampOf(id).getTime()),
      );
    });
  }

  const frozen = SCHEMES.monoton(() => 0);
  const neighbours = draw(() => frozen.generate(), 100);

  if (name === 'PostgreSQL') {
    it('missorts under its default collation', async () => {
      await database.query('CREATE TABLE trap (id text PRIMARY KEY)');
      await insert('trap', neighbours);
      const sorted = (await database.query('SELECT id FROM trap ORDER BY id')).map(({ id }) => id);
      expect(sorted).not.toEqual(neighbours);
      expect(sorted.toSorted()).toEqual(neighbours);
    });

    it('pads a short ID in the char(24) of a cuid2, until the column is text', async () => {
      const token = createShortIds({ bytes: 16 });
      const id = token.generate();
      await database.query('CREATE TABLE cuids (id char(24))');
      await insert('cuids', [id]);
      expect((await database.query('SELECT id FROM cuids'))[0].id).not.toSatisfy(token.isValid);
      await database.query('ALTER TABLE cuids ALTER id TYPE text');
      expect(await database.query('SELECT id FROM cuids')).toEqual([{ id }]);
    });

    it("regroups monotonic-id's default form in a uuid column, and keeps its bytes", async () => {
      const scheme = SCHEMES['monotonic ID']();
      const original = '11f1-fd0f-c5591b80-93e2-3155908e295a';
      const [{ id, bytes }] = await database.query(
        'SELECT $1::uuid AS id, uuid_send($1::uuid) AS bytes',
        [original],
      );
      expect(id).toBe('11f1fd0f-c559-1b80-93e2-3155908e295a');
      expect(MID.fromUUID(id).timestamp).not.toEqual(scheme.timestampOf(original));
      expect(scheme.fromBytes(bytes)).toBe(original);
    });
  }

  if (name === 'MariaDB') {
    it('refuses a quarter of converted ULIDs in a UUID column, and missorts the rest', async () => {
      const ids = Array.from({ length: 4000 }, (_, at) =>
        ulidToUUID(ulid(1.7e12 + at)).toLowerCase(),
      );
      await database.query('CREATE TABLE ulids (id UUID)');
      await database.query('INSERT IGNORE INTO ulids VALUES ?', [ids.map((id) => [id])]);
      const rows = await database.query('SELECT id FROM ulids WHERE id IS NOT NULL ORDER BY id');
      const kept = rows.map(({ id }) => id);
      expect(kept.length / ids.length).toBeCloseTo(0.75, 1);
      expect(kept).not.toEqual(kept.toSorted());
      const refused = ids.find((id) => !kept.includes(id));
      await expect(insert('ulids', [refused])).rejects.toThrow('Incorrect uuid value');
    });
  }

  if (isMySql) {
    it('takes two IDs for one under its default collation', async () => {
      await database.query('CREATE TABLE trap (id CHAR(16) PRIMARY KEY)');
      await expect(insert('trap', neighbours)).rejects.toMatchObject({ code: 'ER_DUP_ENTRY' });
    });

    it('gets a plain Uint8Array wrong through mysql2 3.11, and the result of toBytes right', async () => {
      const client = await olderMysql.createConnection(database.url);
      onTestFinished(() => client.end());
      await client.query('CREATE TABLE sha3_ids (id BINARY(32))');
      const insertBytes = (bytes) => client.query('INSERT INTO sha3_ids (id) VALUES (?)', [bytes]);
      await expect(insertBytes(new Uint8Array(32))).rejects.toMatchObject({
        sql: expect.stringContaining('(`0` = 0, `1` = 0,'),
      });
      const { toBytes, generate } = SCHEMES['SHA-3 hex']();
      expect((await insertBytes(toBytes(generate())))[0].affectedRows).toBe(1);
    });
  }
});

it('UUIDv7s of the same 65 seconds share their first 8 characters', () => {
  const { generateAt } = SCHEMES.UUIDv7();
  const start = 27_000_000 * 2 ** 16;
  const [first, last] = [start, start + 65_535].map((time) => generateAt(new Date(time)));
  expect(last.slice(0, 8)).toBe(first.slice(0, 8));
});

it.each([
  [1, '0000000100000001'],
  [14, '0000000E00000001'],
])('a monoton made %i ms after its initialTime reads as a number', (elapsed, id) => {
  const initialTime = new Date('2026-01-01');
  const sequencer = millisecondSequencer({ clock: () => initialTime.getTime() + elapsed });
  expect(new Monoton({ node: 1, initialTime, sequencer }).next()).toBe(id);
  expect(Number(id)).not.toBeNaN();
});
