import { Monoton, millisecondSequencer } from '@ids/monoton';
import * as mid from '@ids/monotonic-id';
import * as pikaid from '@ids/pikaid';
import { createIdAsSha256 } from '@ids/sha3-cache';
import * as short from '@ids/short-id';
import Sqlite from 'better-sqlite3';
import mysql from 'mysql2/promise';
import olderMysql from 'mysql2-3.11/promise';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { draw } from '#testing';
import { blocksOf, readPage, sectionOf } from '../support/markdown.js';
import { startMariaDb, startMySql, startPostgres } from '../support/servers.js';

const COUNT = 100_000;
const BATCH = 5000;
// Ten IDs a millisecond, in steps of 70 ms, across the second at which 32 bits of seconds run out.
const timeOf = (at) => 2 ** 32 * 1000 - 300_000 + Math.floor(at / 10) * 70;
const PERIOD = [new Date(timeOf(20_000)), new Date(timeOf(70_000))];

const same = (id) => id;
const midOf = (id) => new mid.MID(null, id);
const monoton = (clock) => new Monoton({ node: 61, sequencer: millisecondSequencer({ clock }) });
const pikaids = {
  create: (clock) => pikaid.createGenerator({ clock, monotonic: true }).generate,
  range: pikaid.range,
  tickMs: 1000,
};
const mids = {
  create(clock) {
    const { generate } = mid.createGenerator({ clock });
    return () => generate().toID();
  },
  range: mid.range,
};
const TABLES = {
  short_ids: {
    create: (clock) => short.createScheme({ ordered: true, clock }).generate,
    range: short.createScheme({ ordered: true }).range,
  },
  pikaids,
  binary_pikaids: {
    ...pikaids,
    write: (id) => Buffer.from(pikaid.toBinary(id)),
    read: pikaid.fromBinary,
  },
  monotonic_ids: {
    ...mids,
    write: (id) => midOf(id).toBuffer(),
    read: (bytes) => midOf(bytes).toID(),
  },
  monotonic_uuids: {
    ...mids,
    write: (id) => midOf(id).toUUIDv6(),
    read: (uuid) => mid.MID.fromUUID(uuid).toID(),
  },
  monotons: {
    create(clock) {
      const generator = monoton(clock);
      return () => generator.next();
    },
    range: (from, to) => monoton().range(from, to),
  },
  sha3_ids: {
    create: () => createIdAsSha256,
    write: (id) => Buffer.from(id, 'hex'),
    read: (bytes) => bytes.toString('hex'),
  },
};
const PER_MILLISECOND = { seconds: 1 / 1000, milliseconds: 1, microseconds: 1000 };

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
  const heading = ['MySQL', 'MariaDB'].includes(name) ? 'MySQL and MariaDB' : name;
  const section = sectionOf(readPage('docs/databases.md'), heading);
  const [definitions, rangeQuery] = blocksOf(section, 'sql');
  let database;
  beforeAll(async () => {
    database = await DATABASES[name]();
    await database.query(definitions);
  });
  afterAll(() => database.close());

  async function insert(table, values) {
    for (let at = 0; at < values.length; at += BATCH) {
      const batch = values.slice(at, at + BATCH);
      const rows = batch.map((_, index) => `(${database.placeholder?.(index) ?? '?'})`);
      await database.query(`INSERT INTO ${table} (id) VALUES ${rows}`, batch);
    }
  }

  it.each(definitions.match(/(?<=CREATE TABLE )\w+/g))(
    'keeps, sorts and finds %s',
    async (table) => {
      const { create, range, write = same, read = same, tickMs = 1 } = TABLES[table];
      let made = 0;
      const generate = create(() => timeOf(made));
      const ids = [];
      for (; made < COUNT; made++) ids.push(generate());
      await insert(table, ids.toReversed().map(write));

      const rows = await database.query(`SELECT * FROM ${table} ORDER BY id`);
      expectSameList(
        rows.map(({ id }) => read(id)),
        range ? ids : ids.toSorted(),
      );
      for (const unit of Object.keys(rows[0]).filter((column) => column !== 'id')) {
        const expected = ids.map((_, at) => Math.floor(timeOf(at) * PER_MILLISECOND[unit]));
        expectSameList(
          rows.map((row) => Number(row[unit])),
          expected,
        );
      }
      if (!range) return;

      const { min, max } = range(...PERIOD);
      const found = await database.query(rangeQuery.replace('pikaids', table), [
        write(min),
        write(max),
      ]);
      const tick = (time) => Math.floor(time / tickMs);
      const expected = ids.filter(
        (_, at) => tick(timeOf(at)) >= tick(PERIOD[0]) && tick(timeOf(at)) <= tick(PERIOD[1]),
      );
      expect(expected.length).toBeGreaterThan(50_000);
      expectSameList(
        found.map(({ id }) => read(id)),
        expected,
      );
    },
  );

  const frozen = monoton(() => 0);
  const neighbours = draw(() => frozen.next(), 100);

  if (name === 'PostgreSQL') {
    it('missorts under its default collation', async () => {
      await database.query('CREATE TABLE trap (id text PRIMARY KEY)');
      await insert('trap', neighbours);
      const sorted = (await database.query('SELECT id FROM trap ORDER BY id')).map(({ id }) => id);
      expect(sorted).not.toEqual(neighbours);
      expect(sorted.toSorted()).toEqual(neighbours);
    });

    it('regroups toID() text in a uuid column, where only its bytes still read right', async () => {
      const original = midOf('11f1-fd0f-c5591b80-93e2-3155908e295a');
      const [{ id }] = await database.query('SELECT $1::uuid AS id', [original.toID()]);
      expect(id).toBe('11f1fd0f-c559-1b80-93e2-3155908e295a');
      expect(mid.MID.fromUUID(id).timestamp).not.toEqual(original.timestamp);
      expect(midOf(Buffer.from(id.replaceAll('-', ''), 'hex')).toID()).toBe(original.toID());
    });
  }

  if (heading === 'MySQL and MariaDB') {
    it('takes two IDs for one under its default collation', async () => {
      await database.query('CREATE TABLE trap (id CHAR(16) PRIMARY KEY)');
      await expect(insert('trap', neighbours)).rejects.toMatchObject({ code: 'ER_DUP_ENTRY' });
    });

    it('gets a plain Uint8Array wrong through mysql2 3.11, and a Buffer right', async () => {
      const client = await olderMysql.createConnection(database.url);
      onTestFinished(() => client.end());
      const insertBytes = (bytes) => client.query('INSERT INTO sha3_ids (id) VALUES (?)', [bytes]);
      await expect(insertBytes(new Uint8Array(32))).rejects.toMatchObject({
        sql: expect.stringContaining('(`0` = 0, `1` = 0,'),
      });
      expect((await insertBytes(Buffer.alloc(32)))[0].affectedRows).toBe(1);
    });
  }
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
