// The paging and polling examples of docs/databases.md, on PostgreSQL.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  it,
  onTestFinished,
  vi,
} from 'vitest';
import { draw } from '#testing';
import { SCHEMES } from '../support/keys.js';
import { blocksOf, exampleFolder, readPage } from '../support/markdown.js';
import { startPostgres } from '../support/servers.js';

const [PAGING, POLLING] = blocksOf(readPage('docs/databases.md'), 'ts');
const OVERLAP_MS = 60_000;

const { folder, remove } = exampleFolder();
let server;
let pool;
beforeAll(async () => {
  server = await startPostgres();
  pool = new pg.Pool({ connectionString: server.url });
  // The pool's connections may still be closing when the server stops.
  pool.on('error', () => {});
});
afterAll(() => pool.end().then(server.stop).finally(remove));

function importExample(name, source) {
  const path = join(folder, `${name}.ts`);
  writeFileSync(path, source);
  return import(path);
}

const createUsers = (type) =>
  pool.query(`DROP TABLE IF EXISTS users; CREATE TABLE users (id ${type} PRIMARY KEY)`);
const insert = (id, client = pool) => client.query('INSERT INTO users VALUES ($1)', [id]);

/** Inserts a row in a transaction of its own, and resolves to the function that commits it. */
async function insertUncommitted(id) {
  const client = await pool.connect();
  onTestFinished(() => client.release());
  await client.query('BEGIN');
  await insert(id, client);
  return () => client.query('COMMIT');
}

describe('paging', () => {
  let example;
  beforeEach(async () => {
    example = await importExample('paging', PAGING);
    await pool.query('DROP TABLE IF EXISTS users');
    await pool.query(PAGING.match(/CREATE TABLE .*/)[0]);
  });

  it('visits every row once, in order, with its prefix', async () => {
    const added = await Promise.all(draw(() => example.addUser(pool), 250));
    const pages = [await example.usersAfter(pool)];
    while (pages.at(-1).length > 0) pages.push(await example.usersAfter(pool, pages.at(-1).at(-1)));
    expect(pages.map((page) => page.length)).toEqual([100, 100, 50, 0]);
    expect(pages.flat()).toEqual(added);
    expect(added[0]).toMatch(/^user_/);
  });

  it('visits old UUIDv4 rows too, nearly all after the new keys', async () => {
    await pool.query('INSERT INTO users SELECT gen_random_uuid() FROM generate_series(1, 2000)');
    const added = await example.addUser(pool);
    const pages = [await example.usersAfter(pool)];
    while (pages.at(-1).length > 0) pages.push(await example.usersAfter(pool, pages.at(-1).at(-1)));
    expect(new Set(pages.flat()).size).toBe(2001);
    expect(pages[0]).toContain(added);
  });

  it('misses a row that commits after a later one', async () => {
    const anotherWriter = SCHEMES.UUIDv7(() => Date.now() - 1000);
    const commit = await insertUncommitted(anotherWriter.generate());
    const later = await example.addUser(pool);
    expect(await example.usersAfter(pool)).toEqual([later]);
    await commit();
    expect(await example.usersAfter(pool, later)).toEqual([]);
    expect(await example.usersAfter(pool)).toHaveLength(2);
  });
});

it('default Pikaids arrive out of order even from one writer', () => {
  const ids = draw(SCHEMES.Pikaid().generate, 50);
  expect(ids).not.toEqual(ids.toSorted());
});

describe.each([
  ['UUIDv7', 'uuid', POLLING],
  [
    'Pikaid',
    'text COLLATE "C"',
    POLLING.replace('monotonic-id', 'pikaid').replace("{ form: 'uuidv7' }", ''),
  ],
])('polling for a %s', (kind, type, source) => {
  const wait = (msecs) => vi.setSystemTime(Date.now() + msecs);
  /** Each comes from a generator of its own, as if from another writer. */
  const newId = () => SCHEMES[kind](Date.now).generate();
  const idsOf = (rows) => rows.map(({ id }) => id);
  let createPoll;
  beforeEach(async () => {
    ({ createPoll } = await importExample(kind, source));
    await createUsers(type);
    vi.setSystemTime(Date.now());
  });
  afterEach(() => vi.useRealTimers());

  it('gives each row once, when commits come in the reverse order of their IDs', async () => {
    const poll = createPoll(pool);
    const open = [];
    while (open.length < 8) {
      const id = newId();
      open.push({ id, commit: await insertUncommitted(id) });
      wait(3000);
    }
    for (const { id, commit } of open.reverse()) {
      expect(await poll()).toEqual([]);
      wait(4000);
      await commit();
      expect(idsOf(await poll())).toEqual([id]);
    }
    wait(OVERLAP_MS);
    expect([await poll(), await poll()]).toEqual([[], []]);
  });

  it.each([
    ['finds a row that takes the whole overlap to commit', OVERLAP_MS, 1],
    ['misses a row that takes longer', OVERLAP_MS + 1000, 0],
  ])('%s', async (_, msecs, found) => {
    const poll = createPoll(pool);
    const commit = await insertUncommitted(newId());
    wait(msecs);
    await poll();
    await commit();
    expect(await poll()).toHaveLength(found);
  });

  it('finds a row from a writer whose clock is ahead', async () => {
    const id = SCHEMES[kind](() => Date.now() + OVERLAP_MS - 1000).generate();
    await insert(id);
    expect(idsOf(await createPoll(pool)())).toEqual([id]);
  });

  if (type === 'uuid') {
    it('does not read old UUIDv4 rows', async () => {
      // One in two billion falls within the two minutes.
      await pool.query('INSERT INTO users SELECT unnest($1::uuid[])', [draw(randomUUID, 1000)]);
      const id = newId();
      await insert(id);
      expect(idsOf(await createPoll(pool)())).toEqual([id]);
    });
  }

  it('loses nothing to an outage that is longer than the overlap', async () => {
    const poll = createPoll(pool);
    const id = newId();
    await insert(id);
    await pool.query('ALTER TABLE users RENAME TO away');
    wait(10 * OVERLAP_MS);
    await expect(poll()).rejects.toThrow('does not exist');
    await pool.query('ALTER TABLE away RENAME TO users');
    expect(idsOf(await poll())).toEqual([id]);
  });

  it('loses nothing to a restart, and repeats the overlap', async () => {
    const late = newId();
    const commit = await insertUncommitted(late);
    wait(1000);
    const handled = newId();
    await insert(handled);
    const lastPoll = Date.now();
    expect(idsOf(await createPoll(pool)())).toEqual([handled]);
    await commit();
    wait(10 * OVERLAP_MS);
    expect(idsOf(await createPoll(pool, lastPoll)())).toEqual([late, handled]);
  });
});
