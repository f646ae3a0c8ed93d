// A bare value beside an ID column is converted, wherever it stands. These fail if Drizzle passes our hook by.
import { oneOf } from '@ids/kinds';
import { createScheme, typeidScheme } from '@ids/monotonic-id';
import { opaqueIntegers, opaqueScheme } from '@ids/opaque';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DATABASES, drizzleProject, VERSIONS } from '../support/drizzle.js';

const SECRET = 'a secret for tests, and for nothing else';
const keys = createScheme({ form: 'uuidv7' });
const UUIDS = [1, 2, 3].map((second) => keys.generateAt(new Date(second * 1000)));
const KINDS = [
  ['TypeIDs as bytes', typeidScheme('user'), 'bytes', UUIDS],
  ['opaque IDs as text', opaqueScheme('user', keys, SECRET), 'text', UUIDS],
  ['opaque IDs as bytes', opaqueScheme('user', keys, SECRET), 'bytes', UUIDS],
  ['opaque integers', opaqueIntegers('user', SECRET), undefined, [7001, 7002, 7003]],
];
const SETUPS = VERSIONS.flatMap((version) =>
  ['PostgreSQL', 'MySQL', 'SQLite', ...(version === '0.45' ? ['libsql'] : [])].map((name) => [
    version,
    name,
  ]),
);

describe.each(SETUPS)('Drizzle %s on %s', async (version, name) => {
  const { dialect, driver, connect } = DATABASES[name];
  const { importPackage, remove } = drizzleProject(version);
  const orm = await importPackage('drizzle-orm');
  const core = await importPackage(`drizzle-orm/${dialect}-core`);
  const { drizzle } = await importPackage(driver);
  const { idColumn } = await importPackage(`@ids/drizzle/${dialect}`);
  const { and, between, eq, gt, inArray, like, ne, notInArray, sql } = orm;
  const { placeholder } = sql;

  let database;
  beforeAll(async () => {
    database = await connect();
  });
  afterAll(() => Promise.all([database.close(), remove()]));

  describe.each(KINDS)('%s', (kind, form, storage, stored) => {
    const [a, b, c] = stored.map(form.format);
    // PostgreSQL keeps a prepared statement's types, so each kind has a table of its own.
    const table = kind.replaceAll(' ', '_').toLowerCase();
    const users = core[`${dialect}Table`](table, {
      id: idColumn(form, { storage }).primaryKey(),
      note: core.text(),
    });
    const { id, note } = users;
    let db;
    const execute = (query) => (dialect === 'sqlite' ? db.run(query) : db.execute(query));
    const idsOf = (rows) => rows.map((row) => row.id);
    const find = async (condition, values) =>
      idsOf(await db.select().from(users).where(condition).orderBy(id).prepare().execute(values));

    beforeAll(async () => {
      const tables = { users };
      const config =
        version === '0.45' ? { schema: tables } : { relations: orm.defineRelations(tables) };
      db = database.open(drizzle, config);
      await execute(`CREATE TABLE ${table} (id ${id.getSQLType()} PRIMARY KEY, note text)`);
      await db.insert(users).values([a, b, c].map((one) => ({ id: one, note: one })));
    });

    it.each([
      ['eq', () => eq(id, placeholder('b')), [b]],
      ['ne', () => ne(id, placeholder('b')), [a, c]],
      ['gt', () => gt(id, placeholder('b')), [c]],
      ['between', () => between(id, placeholder('b'), placeholder('c')), [b, c]],
      ['in', () => inArray(id, [a, placeholder('c')]), [a, c]],
      ['not in', () => notInArray(id, [placeholder('a'), placeholder('c')]), [b]],
      ['a template', () => sql`${id} = ${b}`, [b]],
      ['the other side', () => sql`${b}<${id}`, [c]],
      ['upper case and lines', () => sql`${id}\n NOT BETWEEN ${a}\n AND ${b}`, [c]],
      ['comments', () => sql`${id} /* whose */ = ${b} -- it is\n`, [b]],
      ['a chosen operator', () => sql`${id} ${sql.raw('>=')} ${sql`${b}`}`, [b, c]],
      ['a list', () => sql`${id} in ${[a, b]}`, [a, b]],
      ['a joined list', () => sql`${id} in (${sql.join([sql`${a}`, sql`${c}`], sql`, `)})`, [a, c]],
      ['sql.param with no column', () => sql`${id} = ${sql.param(b)}`, [b]],
      ['a cursor of two columns', () => sql`(${id}, ${note}) > (${b}, ${b})`, [c]],
      ['a list of rows', () => sql`(${note}, ${id}) in ((${a}, ${a}), (${c}, ${c}))`, [a, c]],
      ['coalesce', () => eq(sql`coalesce(${id}, ${a})`, b), [b]],
      ['case', () => sql`case ${id} when ${a} then 0 when ${b} then 1 else 0 end = ${1}`, [b]],
      ['the left of a subquery', () => sql`${b} in ${db.select({ id }).from(users)}`, [a, b, c]],
      ['beside a text column', () => sql`${id} = ${b} and ${note} = ${b}`, [b]],
      ['like on another column', () => and(gt(id, a), like(note, 'user_%')), [b, c]],
      [
        'a subquery',
        () =>
          inArray(
            id,
            db
              .select({ id })
              .from(users)
              .where(eq(id, placeholder('c'))),
          ),
        [c],
      ],
    ])('converts in %s', async (_, condition, expected) => {
      expect(await find(condition(), { a, b, c })).toEqual(expected);
    });

    if (dialect === 'pg') {
      it("converts for PostgreSQL's any", async () => {
        expect(await find(sql`${id} = any(${placeholder('ids')})`, { ids: [a, c] })).toEqual([
          a,
          c,
        ]);
        expect(await find(sql`${id} <> all(${sql.param([a, c])})`)).toEqual([b]);
      });
    }

    it('leaves a value as it is beside a column that is cast', () => {
      const conditions = [
        sql`${id}::text = ${'a'}`,
        sql`${'a'} = ${id}::text`,
        sql`'a' || ${id} = ${'a'}`,
      ];
      for (const condition of conditions) {
        expect(db.select().from(users).where(condition).toSQL().params).toEqual(['a']);
      }
    });

    it('leaves a value as it is beside exists, and an object that looks like a query', () => {
      const paramsOf = (condition) => db.select().from(users).where(condition).toSQL().params;
      const query = db.select({ id }).from(users);
      expect(paramsOf(eq(orm.exists(query), 1))).toEqual([1]);
      expect(paramsOf(sql`NOT EXISTS (${query}) = ${0}`)).toEqual([0]);
      expect(paramsOf(sql`${{ config: null }} = ${'a'}`)).toEqual([{ config: null }, 'a']);
    });

    it('keeps the row that a prepared delete should keep', async () => {
      await db
        .delete(users)
        .where(ne(id, placeholder('b')))
        .prepare()
        .execute({ b });
      const left = await find();
      await db.insert(users).values([a, c].map((one) => ({ id: one, note: one })));
      expect(left).toEqual([b]);
    });

    it("converts beside a subquery's computed column, with or without mapWith", async () => {
      for (const expression of [sql`coalesce(${id}, null)`, sql`(select ${id})`.mapWith(id)]) {
        const inner = db
          .select({ key: expression.as('found'), note })
          .from(users)
          .as('computed');
        const found = await db.select({ id: inner.note }).from(inner).where(eq(inner.key, b));
        expect(idsOf(found)).toEqual([b]);
      }
    });

    it('converts in what is selected, and through an alias of the table', async () => {
      const isMine = sql`${id} = ${b}`.mapWith(Number);
      const flags = await db.select({ id: isMine }).from(users).orderBy(id);
      expect(idsOf(flags)).toEqual([0, 1, 0]);
      const other = core.alias(users, 'other');
      expect(idsOf(await db.select().from(other).where(sql`${other.id} = ${c}`))).toEqual([c]);
    });

    it('converts in a relational query', async () => {
      const where =
        version === '0.45'
          ? (row) => eq(row.id, placeholder('b'))
          : { id: { eq: placeholder('b') } };
      expect(idsOf(await db.query.users.findMany({ where }).prepare().execute({ b }))).toEqual([b]);
    });

    it('converts in a view', async () => {
      const query = db
        .select()
        .from(users)
        .where(and(inArray(id, [a, b]), sql`${id} > ${a}`));
      // As drizzle-kit writes it.
      const { sql: text } = db.dialect.sqlToQuery(query.getSQL().inlineParams());
      await execute(`CREATE VIEW chosen AS ${text}`);
      const view = core[`${dialect}Table`]('chosen', { id: idColumn(form, { storage }) });
      const found = await db.select().from(view);
      await execute('DROP VIEW chosen');
      expect(idsOf(found)).toEqual([b]);
    });

    it('refuses what it cannot convert', async () => {
      await expect(find(like(id, 'user_%'))).rejects.toThrow("between with the scheme's range");
      await expect(find(sql`${id} LIKE 'user_%'`)).rejects.toThrow('like must have');
      for (const value of ['junk', stored[0]]) {
        await expect(find(sql`${id} = ${value}`)).rejects.toMatchObject({ code: 'INVALID_ID' });
      }
    });

    it('refuses to compare or copy between a column of IDs and one of their keys', async () => {
      const log = core[`${dialect}Table`]('log', { id: idColumn(oneOf({ form })) });
      const keysOnly = core[`${dialect}Table`]('bare', { id: idColumn(form, { storage }) });
      const idsIn = (table) => db.select({ id: table.id }).from(table);
      const queriesOf = (one, other) => [
        db.select().from(one).innerJoin(other, eq(one.id, other.id)),
        idsIn(one).where(inArray(one.id, idsIn(other))),
        idsIn(one).where(sql`coalesce(${one.id}, ${other.id}) is null`),
        db.insert(one).select(idsIn(other)),
        db.update(one).set({ id: other.id }),
        db.update(one).set({ id: sql`(${idsIn(other)})` }),
        db.insert(one).values({ id: sql`(${idsIn(other)})` }),
        db.insert(one).select(db.select({ id: sql`max(${other.id})`.as('id') }).from(other)),
      ];
      for (const query of [...queriesOf(log, keysOnly), ...queriesOf(keysOnly, log)]) {
        expect(() => query.toSQL()).toThrow(/log.id, which holds their text, and bare.id, which/);
      }
      const allowed = [
        ...queriesOf(keysOnly, users),
        ...queriesOf(log, core.alias(log, 'other')),
        db.select({ one: log.id, id }).from(log).innerJoin(users, eq(log.id, note)),
        idsIn(log).where(sql`${log.id} = 'user_' || ${id}`),
      ];
      for (const query of allowed) expect(query.toSQL().sql).toContain('id');
    });

    it('refuses a relation between such columns, once a query uses it', () => {
      const log = core[`${dialect}Table`]('log', { id: idColumn(oneOf({ form })) });
      const ofLog = ({ one }) => ({ user: one(users, { fields: [log.id], references: [id] }) });
      const ofAll = (r) => ({ log: { user: r.one.users({ from: r.log.id, to: r.users.id }) } });
      const config =
        version === '0.45'
          ? { schema: { log, users, ofLog: orm.relations(log, ofLog) } }
          : { relations: orm.defineRelations({ log, users }, ofAll) };
      const { query } = database.open(drizzle, config);
      const sqlOf = (options) => query.log.findMany(options).toSQL().sql;
      expect(sqlOf()).toContain('log');
      expect(() => sqlOf({ with: { user: true } })).toThrow('must hold IDs alike');
      if (version === '1.0') expect(() => sqlOf({ where: { user: true } })).toThrow('IDs alike');
    });

    if (version === '1.0') {
      it('checks each end of a relation against its junction', () => {
        const [text, key] = [idColumn(oneOf({ form })), idColumn(form, { storage })];
        const log = core[`${dialect}Table`]('log', { id: idColumn(oneOf({ form })) });
        const pairs = core[`${dialect}Table`]('pairs', { text, key });
        function sqlThrough(name) {
          const relations = orm.defineRelations({ log, users, pairs }, (r) => {
            const [from, to] = [r.log.id.through(r.pairs.text), r.users.id.through(r.pairs[name])];
            return { log: { users: r.many.users({ from, to }) } };
          });
          const { query } = database.open(drizzle, { relations });
          return query.log.findMany({ with: { users: true } }).toSQL().sql;
        }
        expect(sqlThrough('key')).toContain('pairs');
        expect(() => sqlThrough('text')).toThrow('must hold IDs alike');
      });
    }

    it('leaves a fragment as it was, for use beside another column', async () => {
      const value = sql`${b}`;
      expect(await find(sql`${id} = ${value}`)).toEqual([b]);
      expect(await find(sql`${note} = ${value}`)).toEqual([b]);
    });

    // Drizzle 0.45 prints no parameters for better-sqlite3, and 1.0 none at all.
    if (kind.startsWith('opaque')) {
      it("shows no key in a failed query's message", async () => {
        const twice = db
          .insert(users)
          .values([{ id: a }, { id: placeholder('b') }])
          .prepare();
        const { message, stack } = await (async () => twice.execute({ b }))().catch(
          (error) => error,
        );
        for (const key of stored) expect(stack).not.toContain(key);
        if (version === '0.45' && name !== 'SQLite') expect(message).toContain(`params: ${a},${b}`);
        else expect(message).toMatch(/Failed query|UNIQUE/);
      });
    }
  });
});
