import * as pikaid from '@ids/pikaid';
import * as short from '@ids/short-id';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expectFairBits, expectFairCharacters } from '#testing';
import { blocksOf, readPage, sectionOf } from '../support/markdown.js';
import { startPostgres } from '../support/servers.js';

const COUNT = 100_000;
const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const sqlOf = (heading) =>
  blocksOf(sectionOf(readPage('docs/sql-functions.md'), heading), 'sql')[0];
const bitsOf = (text) => Buffer.from(text, 'base64url');

let server;
let client;
beforeAll(async () => {
  server = await startPostgres();
  client = new pg.Client(server.url);
  await client.connect();
  await client.query(sqlOf('Definitions'));
});
afterAll(() => client.end().then(server.stop));

const select = async (sql, values) => (await client.query(sql, values)).rows;
const make = async (call, values) => (await select(`SELECT ${call} AS id`, values))[0].id;

/** That many results of a call, all different, and all accepted by the library's scheme. */
async function makeMany(call, scheme, count = COUNT) {
  const rows = await select(`SELECT ${call} AS id FROM generate_series(1, ${count})`);
  const ids = rows.map(({ id }) => id);
  expect(ids.find((id) => !scheme.isValid(id))).toBeUndefined();
  expect(new Set(ids).size).toBe(count);
  return ids;
}

/** Makes IDs, and expects each to read as a time within the call, to the scheme's tick. */
async function makeManyNow(call, scheme, tickMs) {
  const start = Math.floor(Date.now() / tickMs) * tickMs;
  const ids = await makeMany(call, scheme);
  const end = Date.now();
  const times = ids.map((id) => scheme.timestampOf(id).getTime());
  expect(times.find((time) => time < start || time > end)).toBeUndefined();
  return ids;
}

it('pikaid() gives the time, and 96 fair bits', async () => {
  const ids = await makeManyNow('pikaid()', pikaid.createScheme(), 1000);
  expectFairBits(ids.map((id) => Buffer.from(pikaid.parse(id).randomness, 'hex')));
});

it.each([
  ['short_id()', 10, 'AQgw'],
  // These bytes come from three UUIDs, and the last character holds six of their bits.
  ['short_id(30)', 30, LETTERS_AND_DIGITS],
])('%s gives fair bits, and no awkward first or last character', async (call, bytes, lastOnes) => {
  const ids = await makeMany(call, short.createScheme({ bytes }));
  const last = ids[0].length - 1;
  expectFairCharacters(ids, LETTERS_AND_DIGITS, 0, 1);
  expectFairBits(ids.map((id) => bitsOf(id.slice(1, last))));
  expectFairCharacters(ids, `${LETTERS_AND_DIGITS}-_`, 1, last);
  expectFairCharacters(ids, lastOnes, last);
});

it('short_id_ordered() gives the time, fair bits, and no awkward last character', async () => {
  const ids = await makeManyNow('short_id_ordered()', short.createScheme({ ordered: true }), 1);
  expectFairBits(ids.map((id) => bitsOf(id.slice(9, 21))));
  expectFairCharacters(ids, LETTERS_AND_DIGITS, 21);
  // They follow the clock through a statement, and do not all have the time at which it began.
  expect(short.parseOrdered(ids.at(-1)).microseconds).toBeGreaterThan(
    short.parseOrdered(ids[0]).microseconds,
  );
});

it('makes every size that the library does', async () => {
  for (let bytes = 1; bytes <= 32; bytes++) {
    await makeMany(`short_id(${bytes})`, short.createScheme({ bytes }), bytes < 8 ? 1 : 200);
    if (bytes < 8) continue;
    const scheme = short.createScheme({ ordered: true, bytes });
    await makeMany(`short_id_ordered(bytes => ${bytes})`, scheme, 1);
  }
});

describe('for a given time', () => {
  it.each([
    ['1970-01-01T00:00:00Z', 0],
    ['2026-03-04T05:06:07.999999+02', 1_772_593_567_999_999],
    ['2255-06-05T23:47:34.740991Z', Number.MAX_SAFE_INTEGER],
  ])('keeps %s', async (moment, microseconds) => {
    const ordered = await make('short_id_ordered($1)', [moment]);
    expect(short.parseOrdered(ordered).microseconds).toBe(microseconds);
    const { timestamp } = pikaid.parse(await make('pikaid($1)', [moment]));
    expect(timestamp.getTime()).toBe(Math.floor(microseconds / 1e6) * 1000);
  });

  it("keeps Pikaid's last second", async () => {
    expect(await make('pikaid(to_timestamp(36 ^ 7 - 0.5))')).toMatch(/^z{7}/);
  });

  it('gives NULL for NULL', async () => {
    expect([await make('pikaid(NULL)'), await make('short_id_ordered(NULL)')]).toEqual([
      null,
      null,
    ]);
  });
});

it.each([
  ["pikaid('1969-12-31T23:59:59.9Z')", 'moment must be from 1970 to 4453'],
  ['pikaid(to_timestamp(36 ^ 7))', 'moment must be from 1970 to 4453'],
  ["pikaid('infinity')", 'moment must be from 1970 to 4453'],
  ["short_id_ordered('1969-12-31T23:59:59.999999Z')", 'moment must be from 1970 to 2255'],
  ["short_id_ordered('2255-06-05T23:47:34.740992Z')", 'moment must be from 1970 to 2255'],
  ["short_id_ordered('-infinity')", 'moment must be from 1970 to 2255'],
  ['short_id_ordered(bytes => 7)', 'bytes must be from 8 to 32, got 7'],
  ['short_id_ordered(bytes => 33)', 'bytes must be from 8 to 32, got 33'],
  ['short_id(0)', 'bytes must be from 1 to 32, got 0'],
  ['short_id(33)', 'bytes must be from 1 to 32, got 33'],
])('refuses %s', async (call, message) => {
  await expect(make(call)).rejects.toThrow(message);
});

it('fills columns by default, whatever the search path', async () => {
  await client.query(sqlOf('Column defaults'));
  await client.query("BEGIN; SET LOCAL search_path = ''");
  const [order] = await select('INSERT INTO public.orders DEFAULT VALUES RETURNING *');
  await client.query('COMMIT');
  expect(order.id).toSatisfy(pikaid.createScheme().isValid);
  expect(order.link).toSatisfy(short.createScheme().isValid);
  expect(order.event).toSatisfy(short.createScheme({ ordered: true }).isValid);
});

it('backfills each row with its own time', async () => {
  await client.query(`
    CREATE TABLE customers AS
    SELECT to_timestamp(1.7e9 - (number * 7919 % 1000) * 86400.5) AS created_at
    FROM generate_series(1, 10000) AS number`);
  await client.query(sqlOf('Backfilling'));
  const rows = await select('SELECT * FROM customers');
  const secondOf = (date) => Math.floor(date / 1000);
  expect(rows.map((row) => secondOf(pikaid.parse(row.public_id).timestamp))).toEqual(
    rows.map((row) => secondOf(row.created_at)),
  );
});
