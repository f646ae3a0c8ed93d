// The programs in examples/, started in a new clone with the commands that their README gives.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import {
  addKeyColumn,
  customerKey,
  fillKeys,
  requireKeys,
} from '../../../examples/backfill/keys.js';
import { blocksOf, readPage, sectionOf } from '../support/markdown.js';
import { copyOfRepository, withBuildCache } from '../support/projects.js';
import { freePort, HOST, startPostgres } from '../support/servers.js';
import { eventually, run } from '../support/shell.js';

const inClone = { cwd: await copyOfRepository(), env: await withBuildCache() };
const commandsOf = (heading) =>
  blocksOf(sectionOf(readPage('examples/README.md'), heading), 'sh').map((block) =>
    block.replace('npx -y pnpm@10', 'pnpm'),
  );

describe('the backfill', () => {
  it('fills every batch, with keys that hold their own dates', async () => {
    const printed = await run('sh', ['-c', commandsOf('A backfill')[0]], inClone);
    expect(printed.match(/(?<=up to customer )\d+/g).map(Number)).toEqual([
      1000, 2000, 3000, 4000, 5000,
    ]);
    expect(printed).toMatch(/^1 016f5e66-e800-7\S+ 2020-01-01T00:00:00.000Z\n2 .*T08.*\n3 .*T16/m);
  });

  it('can be stopped and run again, and never replaces a key', async () => {
    const server = await startPostgres();
    const db = new pg.Client(server.url);
    onTestFinished(() => db.end().then(server.stop));
    await db.connect();
    // Dates repeat, and do not follow the integers.
    await db.query(`CREATE TABLE customers (id serial PRIMARY KEY, created_at timestamptz);
      INSERT INTO customers (created_at) SELECT to_timestamp(1.6e9 + n * 7 % 10) FROM generate_series(1, 95) n`);
    const rows = async () => (await db.query('SELECT * FROM customers ORDER BY id')).rows;

    await addKeyColumn(db);
    await fillKeys(db, 10).next();
    const firstBatch = (await rows()).slice(0, 10);
    await expect(requireKeys(db)).rejects.toThrow('contains null values');

    // The application keys a row between the backfill's read and its write.
    const taken = customerKey.generateAt((await rows())[10].created_at);
    const racing = {
      async query(sql, values) {
        const result = await db.query(sql, values);
        await db.query('UPDATE customers SET key = $1 WHERE id = 11 AND key IS NULL', [taken]);
        return result;
      },
    };
    await addKeyColumn(db);
    for await (const lastId of fillKeys(racing, 10)) expect(lastId).toBeGreaterThan(10);
    await requireKeys(db);

    const filled = await rows();
    expect(filled.slice(0, 10)).toEqual(firstBatch);
    expect(filled[10].key).toBe(taken);
    expect(filled.map(({ key }) => customerKey.timestampOf(key))).toEqual(
      filled.map((row) => row.created_at),
    );
  });
});

describe('the service', () => {
  const [start, requests] = commandsOf('An HTTP service');
  let address;
  let service;

  async function ask(path, body) {
    const response = await fetch(`http://${address}${path}`, {
      method: body ? 'POST' : 'GET',
      body,
    });
    return { status: response.status, body: await response.json() };
  }
  const order = async (item) => (await ask('/orders', JSON.stringify({ item }))).body;

  beforeAll(async () => {
    const port = await freePort();
    address = `${HOST}:${port}`;
    // A process group of its own, since the server is pnpm's grandchild.
    service = spawn('sh', ['-c', start], {
      cwd: inClone.cwd,
      env: { ...inClone.env, PORT: port },
      detached: true,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    await eventually(() => ask('/orders'));
  });
  afterAll(async () => {
    process.kill(-service.pid, 'SIGKILL');
    await once(service, 'exit');
  });

  it('pages from newest to oldest, unshifted by orders that arrive meanwhile', async () => {
    const made = [];
    for (const item of 'abcdef') made.unshift(await order(item));
    const pages = [];
    for (let path = '/orders?limit=2'; path; await order('late')) {
      const { body } = await ask(path);
      pages.push(body.orders);
      path = body.next;
    }
    expect(pages).toEqual([made.slice(0, 2), made.slice(2, 4), made.slice(4)]);
  });

  it('finds an order by its prefixed key, which holds its time', async () => {
    const made = await order('tea');
    expect(made.id).toMatch(/^ord_[\da-f-]{36}$/);
    expect(Date.parse(made.createdAt)).toBe(parseInt(made.id.slice(4, 17).replace('-', ''), 16));
    expect(await ask(`/orders/${made.id}`)).toEqual({ status: 200, body: made });
  });

  const UNKNOWN = '016f5e66-e800-7000-8000-000000000000';
  it.each([
    [404, `/orders/ord_${UNKNOWN}`, 'no such order'],
    [400, `/orders/usr_${UNKNOWN}`, 'ord_'],
    [400, `/orders/${UNKNOWN}`, 'ord_'],
    [400, '/orders?before=ord_nope', 'nope'],
    [400, '/orders?before=', 'ord_'],
    [400, '/orders?limit=0', 'limit'],
    [400, '/orders?limit=ten', 'limit'],
    [400, '/orders', 'item', '{"item":1}'],
    [400, '/orders', 'item', 'null'],
    [400, '/orders', 'item', '{'],
  ])('answers %i to %s, naming %j', async (status, path, words, body = undefined) => {
    expect(await ask(path, body)).toEqual({
      status,
      body: { error: expect.stringContaining(words) },
    });
  });

  it("answers the README's requests", async () => {
    const script = requests
      .replaceAll('localhost:3000', address)
      .replace(/ +#.*/g, ' -sw "\\n%{http_code}\\n"');
    const printed = await run('sh', ['-c', script]);
    expect(printed.match(/^\d+$/gm)).toEqual(['201', '400', '200']);
  });
});
