// @ids/drizzle beside Drizzle's other packages, and the schemes of earlier releases.
import { join } from 'node:path';
import { withPrefix } from '@ids/core';
import { createScheme as createMonotons, Monoton } from '@ids/monoton';
import { opaqueScheme } from '@ids/opaque';
import { eq } from 'drizzle-orm';
import { drizzle as onPg } from 'drizzle-orm/node-postgres';
import { pgTable } from 'drizzle-orm/pg-core';
import { createInsertSchema } from 'drizzle-zod';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DATABASES } from '../support/drizzle.js';
import { SCHEMES } from '../support/keys.js';
import { blocksOf, readPage, sectionOf } from '../support/markdown.js';
import { importReleased, RELEASED_COMMITS } from '../support/released.js';
import { node } from '../support/shell.js';
import { projectWithTools } from '../support/with-tools.js';

const DIALECTS = ['pg', 'mysql', 'sqlite'];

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
});
const { idColumn } = await import(join(cwd, 'column.ts'));

let database;
let db;
beforeAll(async () => {
  database = await DATABASES.PostgreSQL.connect();
  db = database.open(onPg);
});
afterAll(() => Promise.all([database.close(), remove()]));

/** Makes a table with one column, `id`. */
async function createTable(column) {
  const table = pgTable('ids', { id: column });
  await db.execute(`DROP TABLE IF EXISTS ids; CREATE TABLE ids (id ${table.id.getSQLType()})`);
  return table;
}

it('runs through require', async () => {
  expect(await node(['required.cjs'], { cwd })).toBe('bytea\nbinary(17)\ntext\n');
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

  it('seed a table', async () => {
    await readme.seedUsers(db, 25);
    expect(await db.select().from(readme.users)).toHaveLength(25);
  });

  it('refuse junk, which drizzle-zod alone accepts', () => {
    const accepts = (schema, id) => schema.safeParse({ id }).success;
    expect(accepts(createInsertSchema(readme.users), 'junk')).toBe(true);
    expect(accepts(readme.newUser, 'junk')).toBe(false);
    expect(readme.newUser.parse({})).toEqual({});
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
