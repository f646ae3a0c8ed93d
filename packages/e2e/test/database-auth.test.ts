// The recipes of docs/auth.md, on a real server.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseTypeid } from '@ids/monotonic-id';
import { getAuthTables } from 'better-auth/db';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { drizzleProject } from '../support/drizzle.js';
import { blocksOf, readPage, sectionOf } from '../support/markdown.js';
import { typecheck } from '../support/projects.js';
import { querySql, startPostgres } from '../support/servers.js';

const recipeOf = (heading, language) =>
  blocksOf(sectionOf(readPage('docs/auth.md'), heading), language)[0];
const prefixOf = ({ id }) => parseTypeid(id).prefix;

const { cwd, drizzleKit, load, remove } = drizzleProject('0.45', {
  'better-auth.ts': recipeOf('Better Auth', 'typescript'),
  'plugins.ts': `
    import { magicLink, organization, twoFactor } from 'better-auth/plugins';
    export const links: string[] = [];
    export const plugins = [magicLink({ sendMagicLink: ({ url }) => void links.push(url) }), organization(), twoFactor()];`,
  'auth-js.ts': recipeOf('Auth.js', 'ts'),
});

let server;
beforeAll(async () => {
  server = await startPostgres();
});
afterAll(() => Promise.all([server.stop(), remove()]));

/** Makes a database with a recipe's tables, and loads the recipe. */
async function start(recipe, schemaFiles) {
  const name = recipe.replace('-', '_');
  await querySql(server.url, `CREATE DATABASE ${name}`);
  const url = server.url.replace(/\w+$/, name);
  await drizzleKit('push', '--dialect=postgresql', `--schema=${schemaFiles}`, `--url=${url}`);
  vi.stubEnv('DATABASE_URL', url);
  return load(recipe);
}

describe('Better Auth', () => {
  const ORIGIN = 'http://127.0.0.1';
  const ADA = { name: 'Ada', email: 'ada@example.com', password: 'a password for tests' };
  const TYPES = { string: 'text', boolean: 'boolean', date: 'timestamp', number: 'integer' };
  let recipe;
  let links;
  let cookie = '';

  beforeAll(async () => {
    const plugins = await load('plugins');
    links = plugins.links;
    const tables = Object.entries(getAuthTables({ plugins: plugins.plugins })).map(
      ([model, { fields }]) => {
        const columns = Object.entries(fields).map(
          ([name, { type }]) => `${name}: pg.${TYPES[type]}()`,
        );
        return `export const ${model} = pg.pgTable('${model}', { id: pg.text().primaryKey(), ${columns} });`;
      },
    );
    writeFileSync(
      join(cwd, 'auth-schema.ts'),
      `import * as pg from 'drizzle-orm/pg-core';\n${tables.join('\n')}`,
    );
    writeFileSync(
      join(cwd, 'tables.ts'),
      "export * from './auth-schema.js'; export { notes } from './better-auth.js';",
    );
    vi.stubEnv('BETTER_AUTH_URL', ORIGIN);
    vi.stubEnv('BETTER_AUTH_SECRET', crypto.randomUUID());
    recipe = await start('better-auth', 'tables.ts');
  });
  afterAll(() => recipe.db.$client.end());

  /** Calls the handler in this process, as a browser with one cookie would. */
  async function ask(path, body) {
    const headers = { 'content-type': 'application/json', origin: ORIGIN, cookie };
    const request = { method: body ? 'POST' : 'GET', headers, body: body && JSON.stringify(body) };
    const response = await recipe.auth.handler(
      new Request(new URL(path, `${ORIGIN}/api/auth/`), request),
    );
    cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? cookie;
    return response;
  }
  const json = async (path, body) => (await ask(path, body)).json();

  it('compiles', async () => {
    expect(
      await typecheck(
        cwd,
        '--module',
        'nodenext',
        '--skipLibCheck',
        '--types',
        'node',
        'better-auth.ts',
      ),
    ).toBe('');
  });

  it("signs a user up with a TypeID, which the application's table refers to", async () => {
    const { user } = await json('sign-up/email', ADA);
    expect([user, (await json('get-session')).session].map(prefixOf)).toEqual(['user', 'session']);
    await recipe.addNote(user);
    await expect(recipe.addNote({ id: 'user_01h455vb4pex5vsknk084sn02q' })).rejects.toThrow(
      'Failed query',
    );
  });

  it('gives the model twoFactor a valid prefix', async () => {
    expect((await ask('two-factor/enable', { password: ADA.password })).status).toBe(200);
    const { rows } = await recipe.db.execute('SELECT id FROM "twoFactor"');
    expect(rows.map(prefixOf)).toEqual(['two_factor']);
  });

  it('signs in by a magic link, and turns a damaged one away', async () => {
    cookie = '';
    await ask('sign-in/magic-link', { email: 'grace@example.com' });
    const damaged = await ask(links[0].replace(/token=./, 'token='));
    expect(damaged.headers.get('location')).toContain('INVALID_TOKEN');
    await ask(links[0]);
    expect(prefixOf((await json('get-session')).user)).toBe('user');
  });

  it('answers 400 to a truncated invitation link', async () => {
    const { id: organizationId } = await json('organization/create', { name: 'Tea', slug: 'tea' });
    const invitation = await json('organization/invite-member', {
      organizationId,
      email: ADA.email,
      role: 'member',
    });
    expect(prefixOf(invitation)).toBe('invitation');
    expect((await ask(`organization/get-invitation?id=${invitation.id.slice(0, -3)}`)).status).toBe(
      400,
    );
  });
});

it('Auth.js makes a user with a TypeID, and finds none for junk', async () => {
  const { adapter, db, notes } = await start('auth-js', 'auth-js.ts');
  try {
    const user = await adapter.createUser({
      id: crypto.randomUUID(),
      email: 'ada@example.com',
      emailVerified: null,
    });
    const account = { provider: 'test', providerAccountId: '1' };
    await adapter.linkAccount({ ...account, type: 'oauth', userId: user.id });
    expect([prefixOf(user), await adapter.getUserByAccount(account)]).toEqual(['user', user]);
    expect(await adapter.getUser('junk')).toBeNull();
    expect(await db.insert(notes).values({ authorId: user.id }).returning()).toEqual([
      { authorId: user.id },
    ]);
  } finally {
    await db.$client.end();
  }
});
