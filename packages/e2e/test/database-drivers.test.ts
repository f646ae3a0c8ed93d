// `fromBytes` on what drivers return that is not a Buffer.
import { createClient } from '@libsql/client';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startD1 } from '../support/d1.js';
import { SCHEMES } from '../support/keys.js';
import { inProject } from '../support/projects.js';

// It stores an ID in a Durable Object's SQLite, and answers with what came back.
const WORKER = `
  import { typeidScheme } from '@ids/monotonic-id';
  const userId = typeidScheme('user');
  export class Store {
    constructor(state) { this.sql = state.storage.sql; }
    async fetch(request) {
      const { id } = this.sql.exec('SELECT ? AS id', userId.toBytes(await request.text())).one();
      return Response.json({ type: id.constructor.name, id: userId.fromBytes(id) });
    }
  }
  export default { fetch: (request, { STORE }) => STORE.get(STORE.idFromName('one')).fetch(request) };`;

let cloudflare;
beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: WORKER, resolveDir: inProject() },
    bundle: true,
    format: 'esm',
    write: false,
  });
  cloudflare = await startD1({
    script: outputFiles[0].text,
    durableObjects: { STORE: { className: 'Store', useSQLite: true } },
  });
});
afterAll(() => cloudflare.stop());

const throughD1 = (bytes) => cloudflare.d1.prepare('SELECT ? AS id').bind(bytes).first('id');

describe.each(Object.keys(SCHEMES))('a %s', (kind) => {
  const { generate, toBytes, fromBytes } = SCHEMES[kind]();

  it('comes back from libsql, as an ArrayBuffer', async () => {
    const client = createClient({ url: ':memory:' });
    onTestFinished(() => client.close());
    const id = generate();
    const [row] = (await client.execute('SELECT ? AS id', [toBytes(id)])).rows;
    expect(row.id).toBeInstanceOf(ArrayBuffer);
    expect(fromBytes(row.id)).toBe(id);
  });

  it('comes back from D1, as an array', async () => {
    const id = generate();
    const returned = await throughD1(new Uint8Array(toBytes(id)));
    expect(returned).toBeInstanceOf(Array);
    expect(fromBytes(returned)).toBe(id);
  });
});

it("local D1's proxy refuses a Buffer", async () => {
  await expect(async () => throughD1(Buffer.alloc(16))).rejects.toThrow();
});

it('a TypeID comes back from a Durable Object, as an ArrayBuffer', async () => {
  const id = 'user_01h455vb4pex5vsknk084sn02q';
  const url = await cloudflare.miniflare.ready;
  const response = await fetch(url, { method: 'POST', body: id });
  expect(await response.json()).toEqual({ type: 'ArrayBuffer', id });
});
