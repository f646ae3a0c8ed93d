// @ids/drizzle beside the compiler, Drizzle's other packages, and the schemes of earlier releases.
import { join } from 'node:path';
import { withPrefix } from '@ids/core';
import { createScheme as createMonotons, Monoton } from '@ids/monoton';
import { opaqueScheme } from '@ids/opaque';
import { eq, sql } from 'drizzle-orm';
import { pgTable } from 'drizzle-orm/pg-core';
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js';
import { seed } from 'drizzle-seed';
import { createInsertSchema } from 'drizzle-zod';
import postgres from 'postgres';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { draw } from '#testing';
import { DATABASES } from '../support/drizzle.js';
import { blogSchema } from '../support/drizzle-schemas.js';
import { SCHEMES } from '../support/keys.js';
import { blocksOf, readPage, sectionOf } from '../support/markdown.js';
import { typeCheck } from '../support/recipes.js';
import { importReleased, RELEASED_COMMITS } from '../support/released.js';
import { dependency, node } from '../support/shell.js';
import { projectWithTools } from '../support/with-tools.js';

const DIALECTS = ['pg', 'mysql', 'sqlite'];

const TYPE_CHECKS = `
  type Post = typeof posts_text.$inferSelect;
  ${typeCheck('post', "Post['id']", 'ReturnType<typeof postId.generate>')}
  ${typeCheck('owner', "Post['ownerId'] & {}", 'ReturnType<typeof userId.generate>')}
  // @ts-expect-error: a post's ID is not a user's
  export const mixed: typeof posts_text.$inferInsert = { ownerId: postId.generate() };
  // @ts-expect-error: there is no such storage
  idColumn(userId, { storage: 'binary' });`;

const { cwd, remove } = projectWithTools({
  'readme.ts': blocksOf(
    sectionOf(readPage('packages/drizzle/README.md'), 'Where Drizzle needs a hand'),
    'ts',
  )[0],
  'column.ts': "export * from '@ids/drizzle/pg';",
  'required.cjs': `
    for (const dialect of ${JSON.stringify(DIALECTS)}) {
      const { idColumn } = require('@ids/drizzle/' + dialect);
      const table = require('drizzle-orm/' + dialect + '-core')[dialect + 'Table'];
      console.log(table('t', { id: idColumn(require('@ids/pikaid').createScheme()) }).id.getSQLType());
    }`,
  ...Object.fromEntries(
    DIALECTS.flatMap((dialect) =>
      ['mts', 'cts'].map((extension) => [
        `${dialect}.${extension}`,
        blogSchema(dialect, ['text']) + TYPE_CHECKS,
      ]),
    ),
  ),
});
const { idColumn } = await import(join(cwd, 'column.ts'));

let database;
let db;
beforeAll(async () => {
  database = await DATABASES.PostgreSQL.connect();
  db = database.open();
});
afterAll(() => Promise.all([database.close(), remove()]));

/** Makes a table with one column, `id`. */
async function createTable(column) {
  const table = pgTable('ids', { id: column });
  await db.execute(`DROP TABLE IF EXISTS ids; CREATE TABLE ids (id ${table.id.getSQLType()})`);
  return table;
}

it("gives each column its scheme's type, by import and require", async () => {
  const files = DIALECTS.flatMap((dialect) => [`${dialect}.mts`, `${dialect}.cts`]);
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
  expect(await node([dependency('typescript-7/bin/tsc'), ...flags, ...files], { cwd })).toBe('');
});

it('runs through require', async () => {
  expect(await node(['required.cjs'], { cwd })).toBe('bytea\nbinary(17)\ntext\n');
});

it.each(Object.keys(SCHEMES))('keeps a %s, alone and in an array', async (kind) => {
  const scheme = SCHEMES[kind]();
  for (const storage of [undefined, 'bytes', 'text']) {
    const id = scheme.generate();
    for (const [column, value] of [
      [idColumn(scheme, { storage }), id],
      [idColumn(scheme, { storage }).array(), [...draw(scheme.generate, 20), null]],
    ]) {
      const table = await createTable(column);
      expect(await db.insert(table).values({ id: value }).returning()).toEqual([{ id: value }]);
    }
  }
});

it('sends bytes that postgres.js takes too, alone and in an array', async () => {
  const client = postgres(database.url);
  onTestFinished(() => client.end());
  const scheme = SCHEMES.Pikaid();
  for (const [column, id] of [
    [idColumn(scheme), scheme.generate()],
    [idColumn(scheme).array(), draw(scheme.generate, 3)],
  ]) {
    const table = await createTable(column);
    expect(await onPostgresJs(client).insert(table).values({ id }).returning()).toEqual([{ id }]);
  }
});

it('keeps a monoton whose sequencer has no dates, and so no range', async () => {
  const sequencer = { max: 61, maxTime: 1e9, next: () => [1, 0] };
  const scheme = createMonotons(new Monoton({ node: 7, sequencer }));
  expect(() => scheme.range(0, 0)).toThrow('nanosecondsPerTick');
  const table = await createTable(idColumn(scheme));
  const row = { id: scheme.generate() };
  expect(await db.insert(table).values(row).returning()).toEqual([row]);
});

describe("the README's lines", () => {
  let readme;
  beforeAll(async () => {
    readme = await import(join(cwd, 'readme.ts'));
    await db.execute('CREATE TABLE users (id uuid PRIMARY KEY)');
  });

  it('seed a table, which drizzle-seed alone cannot, and find a row by a placeholder', async () => {
    const { users, seedUsers, hasId } = readme;
    await expect(async () => seed(db, { users })).rejects.toThrow();
    await seedUsers(db, 25);
    const rows = await db.select().from(users);
    expect(rows).toHaveLength(25);

    const find = (condition) => db.select().from(users).where(condition).execute(rows[3]);
    expect(await find(hasId)).toEqual([rows[3]]);
    await expect(find(eq(users.id, sql.placeholder('id')))).rejects.toThrow('Failed query');
  });

  it('refuse junk, which drizzle-zod alone accepts', () => {
    const accepts = (schema, id) => schema.safeParse({ id }).success;
    expect(accepts(createInsertSchema(readme.users), 'junk')).toBe(true);
    expect(accepts(readme.newUser, 'junk')).toBe(false);
    expect(accepts(readme.newUser, 'user_01h455vb4pex5vsknk084sn02q')).toBe(true);
  });
});

it('makes the same columns of opaque forms as b4606e6, with the same contents', async () => {
  const [released, { opaqueScheme: releasedOpaque }] = [
    await importReleased('drizzle/pg', 'b4606e6'),
    await importReleased('opaque', 'b4606e6'),
  ];
  const secret = crypto.randomUUID();
  function outcome(makeColumn, id) {
    try {
      const column = pgTable('t', { id: makeColumn() }).id;
      return [column.getSQLType(), column.mapToDriverValue(id)];
    } catch (error) {
      return error.code;
    }
  }
  const small = Object.values(SCHEMES)
    .map((create) => create())
    .filter((keys) => keys.byteLength <= 16 && !keys.format);
  expect(small.length).toBeGreaterThan(3);
  for (const keys of small) {
    for (const wrap of [(form) => form, (form) => withPrefix('x', form)]) {
      const [before, now] = [
        wrap(releasedOpaque('order', keys, secret)),
        wrap(opaqueScheme('order', keys, () => secret)),
      ];
      const id = before.generate();
      for (const storage of [undefined, 'uuid', 'bytes', 'text']) {
        const expected = outcome(() => released.idColumn(before, { storage }), id);
        expect([before, now].map((form) => outcome(() => idColumn(form, { storage }), id))).toEqual(
          [expected, expected],
        );
      }
    }
  }
});

/** For each release, its schemes and the type that each gets by default. */
const RELEASED_SCHEMES = {
  '4dc0535': ({ core, pikaid }) => [[core.withPrefix('usr', pikaid), 'text']],
  dc38ced: ({ core, pikaid, mid }) => [
    [pikaid.createScheme(), 'text'],
    [mid.createScheme({ form: 'uuidv6' }), 'uuid'],
    [core.withPrefix('usr', mid.createScheme({ form: 'uuidv6' })), 'text'],
  ],
  '866b986': ({ core, pikaid, mid }) => [
    [core.withPrefix('usr', pikaid.createScheme()), 'bytea'],
    [mid.createScheme(), 'bytea'],
    [mid.createScheme({ form: 'uuidv7' }), 'uuid'],
    [core.withPrefix('usr', mid.createScheme({ form: 'uuidv7' })), 'uuid'],
  ],
  b4606e6: ({ core, pikaid, mid, opaque }) => [
    [core.withPrefix('usr', pikaid.createScheme()), 'bytea'],
    [mid.typeidScheme('user'), 'uuid'],
    [
      opaque.opaqueScheme('order', mid.createScheme({ form: 'uuidv7' }), crypto.randomUUID()),
      'uuid',
    ],
  ],
};

it.each(RELEASED_COMMITS)('takes the schemes of %s', async (commit) => {
  const modules = {
    core: await importReleased('core', commit),
    pikaid: await importReleased('pikaid', commit),
    mid: await importReleased('monotonic-id', commit),
    opaque: await importReleased('opaque', 'b4606e6'),
  };
  for (const [scheme, type] of RELEASED_SCHEMES[commit](modules)) {
    const table = await createTable(idColumn(scheme).$defaultFn(scheme.generate));
    expect(table.id.getSQLType()).toBe(type);
    const id = scheme.generate();
    await db.insert(table).values([{}, { id }]);
    expect(await db.select().from(table).where(eq(table.id, id))).toEqual([{ id }]);
    await expect(async () => db.insert(table).values({ id: 'junk' })).rejects.toMatchObject({
      code: 'INVALID_ID',
    });
  }
});
