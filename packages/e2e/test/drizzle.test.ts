// @ids/drizzle's tarball, on real databases.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Cache } from 'drizzle-orm/cache/core';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { DATABASES, drizzleProject } from '../support/drizzle.js';
import { blogSchema } from '../support/drizzle-schemas.js';

// D1 takes at most 100 parameters.
const COUNT = 40;
const START = Date.UTC(2026, 0);
const OLD_UUID = 'f47ac10b-58cc-4372-a567-0e02b2c3d479';

// On MariaDB, drizzle-kit restates every nullable column, Drizzle's own too. Version 1.0 drops and adds
// their foreign keys around that. 0.31 tries to add the primary keys, which it does not see, and fails.
const MARIADB_NOISE =
  /^ALTER TABLE `\w+` (ADD PRIMARY KEY|MODIFY COLUMN `(owner_id|note)`|\w+ CONSTRAINT)/;

// drizzle-kit cannot read back the default of an array, or of a binary column on MySQL, and sets it again.
const RESTATED_DEFAULT =
  /^ALTER TABLE .defaults_\w+. (ALTER COLUMN "readers"|MODIFY COLUMN `owner_id` \w*binary)/;

const idsOf = (rows) => rows.map(({ id }) => id);
const byId = (a, b) => (a.id < b.id ? -1 : 1);
const holdsBytes = (table) => /^(binary|blob)/.test(table.id.getSQLType());
const refusalOf = (query) =>
  Promise.resolve(query).then(expect.unreachable, (error) => (error.cause ?? error).message);

const SETUPS = [
  ...Object.keys(DATABASES).map((name) => ['0.45', name]),
  ...['PostgreSQL', 'MySQL', 'MariaDB', 'SQLite'].map((name) => ['1.0', name]),
];

describe.each(SETUPS)('Drizzle %s on %s', async (version, name) => {
  const isOld = version === '0.45';
  const { dialect, driver, kit, connect } = DATABASES[name];
  const storages = ['bytes', 'text', ...(name === 'MySQL' ? [] : ['uuid'])];
  const project = drizzleProject(version, {
    'blog.ts': blogSchema(dialect, storages, version),
  });
  const { cwd, load, remove } = project;
  const drizzleKit = (command, schema, ...flags) =>
    project.drizzleKit(command, `--dialect=${kit}`, `--schema=${schema}`, ...flags);
  const { between, eq, gt, inArray, isNull, sql } = await project.importPackage('drizzle-orm');
  const { drizzle } = await project.importPackage(driver);

  let database;
  let blog;
  let db;
  const execute = (text) => (dialect === 'sqlite' ? db.run(text) : db.execute(text));

  /** Pushes a schema file, and returns the statements that drizzle-kit chose to run. */
  async function push(schema, ...flags) {
    const target = `--url=${database.url}`;
    const printed = await drizzleKit('push', schema, target, '--force', '--verbose', ...flags);
    const statements = printed.match(/^(CREATE|ALTER|DROP|TRUNCATE|DELETE) .*/gim) ?? [];
    if (name === 'MariaDB' && printed.includes('MODIFY COLUMN')) {
      expect(statements).toContain('ALTER TABLE `plain` MODIFY COLUMN `note` text;');
      return statements.filter((statement) => !MARIADB_NOISE.test(statement));
    }
    expect(printed).toMatch(/No changes detected|Changes applied/);
    return statements.filter((statement) => !RESTATED_DEFAULT.test(statement));
  }

  async function generateAndMigrate() {
    await drizzleKit('generate', 'blog.ts');
    const file = readdirSync(join(cwd, 'drizzle'), { recursive: true }).find((path) =>
      path.endsWith('.sql'),
    );
    const migration = readFileSync(join(cwd, 'drizzle', file), 'utf8');
    for (const statement of migration.split('--> statement-breakpoint')) await execute(statement);
  }

  // The tables come from a migration, or from a push on the second database of each dialect.
  const isPushed = ['MariaDB', 'libsql'].includes(name);

  beforeAll(async () => {
    [database, blog] = await Promise.all([connect(), load('blog')]);
    db = database.open(drizzle, isOld ? { schema: { ...blog } } : { relations: blog.relations });
    await (isPushed ? push('blog.ts') : generateAndMigrate());
    if (dialect === 'pg') await execute('ALTER TABLE posts_text ALTER id TYPE text COLLATE "C"');
  });
  afterAll(() => Promise.all([database.close(), remove()]));

  describe.each(storages)('as %s', (storage) => {
    let users;
    let posts;
    let userIds;
    let postRows;

    // A user for each second, and one from before UUIDv7s. Each has a post, and one post has no owner.
    beforeAll(async () => {
      [users, posts] = [blog[`users_${storage}`], blog[`posts_${storage}`]];
      const timeOf = (at) => new Date(START + at * 1000);
      userIds = Array.from({ length: COUNT }, (_, at) => blog.userId.generateAt(timeOf(at)));
      userIds.push(blog.userId.format(OLD_UUID));
      postRows = [...userIds, null].map((ownerId, at) => ({
        id: blog.postId.generateAt(timeOf(at)),
        ownerId,
      }));
      await db.insert(users).values(userIds.toReversed().map((id) => ({ id })));
      await db.insert(posts).values(postRows.toReversed());
    });
    afterEach(() => db.delete(posts).where(gt(posts.id, postRows.at(-1).id)));
    const usersWhere = async (condition) =>
      idsOf(await db.select().from(users).where(condition).orderBy(users.id));

    it('sorts and finds rows, an old UUIDv4 among them', async () => {
      expect(await db.select().from(posts).orderBy(posts.id)).toEqual(postRows);
      expect(await usersWhere(eq(users.id, userIds.at(-1)))).toEqual([userIds.at(-1)]);
      expect(await usersWhere(inArray(users.id, userIds.slice(3, 9)))).toEqual(userIds.slice(3, 9));
      const inTemplate = sql`${users.id} = ${sql.param(userIds[2], users.id)}`;
      expect(await usersWhere(inTemplate)).toEqual([userIds[2]]);
    });

    it('selects a period with range', async () => {
      for (const [table, scheme, ids] of [
        [users, blog.userId, userIds],
        [posts, blog.postId, idsOf(postRows)],
      ]) {
        const { min, max } = scheme.range(START + 5000, START + 30_000);
        const found = await db
          .select()
          .from(table)
          .where(between(table.id, min, max));
        expect(idsOf(found).sort()).toEqual(ids.slice(5, 31));
      }
    });

    it('makes defaults, and keeps foreign keys', async () => {
      await db.insert(posts).values({});
      const unowned = await db.select().from(posts).where(isNull(posts.ownerId));
      expect(idsOf(unowned).filter(blog.postId.isValid)).toHaveLength(2);
      const orphan = db.insert(posts).values({ ownerId: blog.userId.generate() });
      expect(await refusalOf(orphan)).toMatch(/foreign key/i);
    });

    it('stores a fixed default, for an insert by Drizzle or by hand', async () => {
      const defaults = blog[`defaults_${storage}`];
      await db.insert(defaults).values({});
      await execute(`INSERT INTO defaults_${storage} (note) VALUES (NULL)`);
      const row = {
        note: null,
        ownerId: blog.NOBODY,
        ...(dialect === 'pg' && { readers: [blog.NOBODY] }),
      };
      expect(await db.select().from(defaults).where(eq(defaults.ownerId, blog.NOBODY))).toEqual([
        row,
        row,
      ]);
    });

    // Drizzle 1.0 has no cache, better-sqlite3 uses none, and libsql's ArrayBuffers leave nothing in JSON.
    if (isOld && (dialect !== 'sqlite' || name === 'D1')) {
      it('reads rows from a cache that stores JSON', async () => {
        const stored = new Map();
        const cache = Object.assign(new Cache(), {
          strategy: () => 'all',
          get: async (key) => stored.get(key) && JSON.parse(stored.get(key)),
          put: vi.fn(async (key, rows) => stored.set(key, JSON.stringify(rows))),
        });
        const select = () =>
          database.open(drizzle, { cache }).select().from(posts).orderBy(posts.id);
        expect([await select(), await select()]).toEqual([postRows, postRows]);
        expect(cache.put).toHaveBeenCalledOnce();
      });
    }

    it('gives null for the missing side of a left join', async () => {
      const joined = await db
        .select({ owner: users })
        .from(posts)
        .leftJoin(users, eq(posts.ownerId, users.id))
        .orderBy(posts.id);
      expect(joined).toEqual([...userIds.map((id) => ({ owner: { id } })), { owner: null }]);
    });

    it('converts placeholders in sql.param and in values, null included', async () => {
      const hasId = eq(users.id, sql.param(sql.placeholder('id'), users.id));
      const find = db.select().from(users).where(hasId).prepare();
      expect(await find.execute({ id: userIds[4] })).toEqual([{ id: userIds[4] }]);

      const values = { id: sql.placeholder('id'), ownerId: sql.placeholder('ownerId') };
      const row = { id: blog.postId.generate(), ownerId: null };
      await db.insert(posts).values(values).prepare().execute(row);
      expect(await db.select().from(posts).where(eq(posts.id, row.id))).toEqual([row]);
    });

    async function expectNested(query, nestedTable, expected) {
      if (!isOld && name === 'MariaDB') {
        // Whatever the column's type, Drizzle writes a lateral join, which MariaDB lacks.
        expect(await refusalOf(query)).toContain('SQL syntax');
        return;
      }
      if (!isOld || name === 'MySQL' || !holdsBytes(nestedTable)) {
        expect((await query).sort(byId)).toEqual(expected);
        return;
      }
      // Some bytes break MariaDB's JSON, which then never reaches the column.
      const reason = name === 'MariaDB' ? /MariaDB garbles bytes|JSON/ : /BLOB/;
      expect(await refusalOf(query)).toMatch(reason);
    }

    it('nests many rows, or says that bytes cannot be nested', async () => {
      const query = db.query[`users_${storage}`].findMany({ with: { posts: true } });
      await expectNested(
        query,
        posts,
        userIds.map((id, at) => ({ id, posts: [postRows[at]] })),
      );
    });

    it('nests one row or null, where Drizzle can', async () => {
      const query = db.query[`posts_${storage}`].findMany({ with: { owner: true } });
      if (isOld && name === 'MariaDB') {
        // Whatever the column's type, Drizzle's subquery is one that MariaDB cannot run.
        expect(await refusalOf(query)).toContain('Unknown column');
        return;
      }
      const withOwner = (post) => ({ ...post, owner: post.ownerId && { id: post.ownerId } });
      await expectNested(query, users, postRows.map(withOwner));
    });

    if (name === 'PostgreSQL' && storage === 'bytes') {
      it.each(['hex', 'escape'])('nests rows and arrays, with bytea_output = %s', async (form) => {
        // A backslash and an x, at the start, are also how hex begins.
        const ownerId = blog.userId.fromBytes(Buffer.from('\\x41\\101"\',{} \0\xff', 'latin1'));
        const post = { id: blog.postId.generate(), ownerId };
        const row = { note: null, ownerId, readers: [ownerId, ...userIds] };
        const table = blog.defaults_bytes;
        await execute(`SET bytea_output = '${form}'`);
        await db.insert(users).values({ id: ownerId });
        onTestFinished(async () => {
          await execute('RESET bytea_output');
          await db.delete(table);
          await db.delete(users).where(eq(users.id, ownerId));
        });
        await db.insert(posts).values(post);
        expect(await db.insert(table).values(row).returning()).toEqual([row]);
        expect(
          await db.query.users_bytes.findMany({ with: { posts: true, defaults: true } }),
        ).toContainEqual({ id: ownerId, posts: [post], defaults: [row] });
      });
    }

    if (isOld && name === 'MariaDB' && storage === 'bytes') {
      it('says what to do about bytes in nested rows', async () => {
        const id = blog.postId.fromBytes(Buffer.from('abcdefghijklmnop0'));
        await db.insert(posts).values({ id, ownerId: userIds[0] });
        await db.delete(posts).where(eq(posts.id, postRows[0].id));
        onTestFinished(() => db.insert(posts).values(postRows[0]));
        const where = eq(users.id, userIds[0]);
        const query = db.query.users_bytes.findMany({ where, with: { posts: true } });
        expect(await refusalOf(query)).toContain('use a join, or storage "uuid" or "text"');
      });
    }
  });

  it('needs no second migration', async () => {
    if (!isPushed) expect(await drizzleKit('generate', 'blog.ts')).toContain('No schema changes');
    if (database.url) expect(await push('blog.ts')).toEqual([]);
  });

  if (isOld && name === 'MySQL') {
    it('alters a collated customType on each push, but not the plain type', async () => {
      const pushColumn = (column) => {
        const source = `import * as core from 'drizzle-orm/mysql-core';
          export const keys = core.mysqlTable('old_keys', { id: core.${column} });`;
        writeFileSync(join(cwd, 'keys.ts'), source);
        return push('keys.ts', '--tablesFilter=old_keys');
      };
      const type = 'char(2) CHARACTER SET ascii COLLATE ascii_bin';
      await execute(`CREATE TABLE old_keys (id ${type})`);
      expect(await pushColumn('char({ length: 2 })')).toEqual([]);
      expect(await pushColumn(`customType({ dataType: () => '${type}' })()`)).toContainEqual(
        expect.stringMatching(/^ALTER/),
      );
    });
  }
});
