// The recipes of docs/orms.md other than Drizzle's.
import { join } from 'node:path';
import { seedIds } from '@ids/core/testing';
import { createScheme, typeidScheme } from '@ids/monotonic-id';
import { MikroORM } from '@mikro-orm/postgresql';
import { PrismaPg } from '@prisma/adapter-pg';
import { Kysely, PostgresDialect } from 'kysely';
import mongoose from 'mongoose';
import pg from 'pg';
import { DataTypes } from 'sequelize';
import { DataSource } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { draw } from '#testing';
import { shippedSql } from '../support/keys.js';
import { generatePrismaClientIn } from '../support/prisma.js';
import { expectIds, recipeOf, typeCheck } from '../support/recipes.js';
import { querySql, startMongoDb, startMySql, startPostgres } from '../support/servers.js';
import { dependency, node } from '../support/shell.js';
import { projectWithTools } from '../support/with-tools.js';

const COUNT = 500;
const userId = typeidScheme('user');
const eventId = createScheme({ form: 'uuidv7' });

const checkUser = (type) => typeCheck('user', type, "TypeId<'user'>");
const checkBoth = checkUser("User['id']") + typeCheck('event', "Event['id']", 'UuidV7');
const sequelizeRecipe = recipeOf('Sequelize', 'ts') + checkBoth;

const { cwd, remove } = projectWithTools({
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      module: 'nodenext',
      target: 'es2022',
      types: ['node'],
      experimentalDecorators: true,
    },
  },
  'with-typeorm.ts': recipeOf('TypeORM', 'typescript') + checkBoth,
  'with-sequelize-on-postgres.ts': sequelizeRecipe,
  'with-sequelize-on-mysql.ts': sequelizeRecipe,
  'with-mikro-orm.ts': recipeOf('MikroORM', 'ts'),
  'edge/main.ts': recipeOf('At the edge', 'typescript'),
  'with-kysely.ts':
    recipeOf('Kysely', 'ts') + checkUser("NonNullable<Awaited<ReturnType<typeof findUser>>>['id']"),
  'with-mongoose.ts': recipeOf('Mongoose', 'ts') + checkUser("InstanceType<typeof User>['_id']"),
});
const compiled = (name) => import(join(cwd, `with-${name}.js`));
const idsOf = (rows) => rows.map(({ id }) => id);

const servers = {};
beforeAll(async () => {
  [servers.postgres, servers.mysql] = await Promise.all([
    startPostgres('--locale-provider=icu', '--icu-locale=en-US'),
    startMySql(),
  ]);
  await generatePrismaClientIn(cwd, recipeOf('Prisma', 'prisma'));
  await generatePrismaClientIn(join(cwd, 'edge'), recipeOf('At the edge', 'prisma'));
  // This also checks the brands.
  await node([dependency('typescript-7/bin/tsc')], { cwd });
});
afterAll(() => Promise.all([servers.postgres.stop(), servers.mysql.stop(), remove()]));

/** The URL of a database for one ORM. On PostgreSQL it is a new one, with our functions. */
async function databaseFor(orm, type = 'postgres') {
  if (type === 'mysql') return servers.mysql.url;
  await querySql(servers.postgres.url, `CREATE DATABASE ${orm}`);
  const url = servers.postgres.url.replace(/\w+$/, orm);
  await querySql(url, shippedSql('monotonic-id'));
  return url;
}

describe.each([
  ['postgres', 'not-null'],
  ['mysql', "doesn't have a default value"],
])('on %s', (type, missingIdError) => {
  const hasTypeIds = type === 'postgres';

  describe('TypeORM', () => {
    let recipe;
    let source;
    beforeAll(async () => {
      recipe = await compiled('typeorm');
      const entities = hasTypeIds ? [recipe.User, recipe.Event] : [recipe.Event];
      source = new DataSource({ type, url: await databaseFor('typeorm', type), entities });
      await source.initialize();
      await source.synchronize();
    });
    afterAll(() => source.destroy());

    it('keeps UUIDv7s in order, and refuses a plain object', async () => {
      const events = source.getRepository(recipe.Event);
      await events.save(draw(() => events.create({}), COUNT));
      await expect(events.save({})).rejects.toThrow(missingIdError);
      expectIds(idsOf(await events.find({ order: { id: 'ASC' } })), eventId, COUNT);
    });

    if (hasTypeIds) {
      it('gets TypeIDs from the database, and finds rows by them', async () => {
        const users = source.getRepository(recipe.User);
        const saved = await users.save(draw(() => ({}), COUNT));
        expect(await users.findOneBy({ id: saved[7].id })).toEqual(saved[7]);
        expectIds(idsOf(await users.find({ order: { id: 'ASC' } })), userId, COUNT);
        await expect(users.save({ id: 'junk' })).rejects.toThrow('check constraint');
      });
    }

    it('finds nothing to change in the tables', async () => {
      expect((await source.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
    });
  });

  describe('Sequelize', () => {
    let recipe;
    beforeAll(async () => {
      vi.stubEnv('DATABASE_URL', await databaseFor('sequelize', type));
      recipe = await compiled(`sequelize-on-${type}`);
      vi.unstubAllEnvs();
    });
    afterAll(() => recipe.sequelize.close());

    const models = [['Event', eventId], ...(hasTypeIds ? [['User', userId]] : [])];
    it.each(models)('keeps each %s in order through a second sync', async (name, scheme) => {
      const model = recipe[name];
      await model.sync();
      const created = [
        await model.create(),
        ...(await model.bulkCreate(draw(() => ({}), COUNT - 1))),
      ];
      await model.sync({ alter: true });
      const read = idsOf(await model.findAll({ order: ['id'] }));
      expectIds(read, scheme, COUNT);
      expect(idsOf(created).sort()).toEqual(read);
      expect((await model.findByPk(created[0].id)).id).toBe(created[0].id);
    });

    if (hasTypeIds) {
      it('refuses junk, once it has its check', async () => {
        await recipe.sequelize.query(recipeOf('Sequelize', 'sql'));
        await recipe.User.sync({ alter: true });
        await expect(recipe.User.create({ id: 'junk' })).rejects.toThrow('check constraint');
      });
    }

    it('stores a plain Uint8Array as text, and a Buffer as bytes', async () => {
      const Blob = recipe.sequelize.define('Blob', { bytes: DataTypes.BLOB });
      await Blob.sync();
      const stored = async (bytes) => (await (await Blob.create({ bytes })).reload()).bytes;
      const bytes = Uint8Array.of(0, 107, 41);
      expect(String(await stored(bytes))).toBe('0,107,41');
      expect(await stored(Buffer.from(bytes))).toEqual(Buffer.of(0, 107, 41));
    });
  });
});

it('Prisma fills nested creates, and takes back the IDs that it returns', async () => {
  const url = await databaseFor('prisma');
  const [, userDefault] = recipeOf('Prisma', 'prisma').match(/dbgenerated\("(.+)"\)/);
  // By hand, since migrations need an engine that is not on npm.
  await querySql(
    url,
    `CREATE TABLE "User" (id text PRIMARY KEY DEFAULT ${userDefault});
     CREATE TABLE "Event" (id uuid PRIMARY KEY, "userId" text NOT NULL REFERENCES "User");
     ${recipeOf('Prisma', 'sql')}`,
  );
  // A migration compares the schema's text with this, and would set the default again if they differed.
  expect(await querySql(url, 'SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef')).toEqual([
    { pg_get_expr: userDefault },
  ]);
  const { PrismaClient } = await import(join(cwd, 'client/client.js'));
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
  onTestFinished(() => prisma.$disconnect());

  await expect(prisma.user.create({ data: { id: 'junk' } })).rejects.toThrow('check constraint');
  const include = { events: true };
  const user = await prisma.user.create({ data: { events: { create: [{}, {}] } }, include });
  const event = await prisma.event.create({ data: { user: { create: {} } } });
  expectIds([user.id, event.userId], userId, 2);
  expectIds(idsOf([...user.events, event]).sort(), eventId, 3);

  const data = { events: { connect: { id: event.id } } };
  const updated = await prisma.user.update({ where: { id: user.id }, data, include });
  expect(idsOf(updated.events).sort()).toEqual(idsOf([...user.events, event]).sort());
});

it('Prisma keeps UUIDs, and the edge shows and takes only public IDs', async () => {
  const url = await databaseFor('edge');
  await querySql(
    url,
    `CREATE TABLE "Customer" (id uuid PRIMARY KEY);
     CREATE TABLE "Invoice" (id uuid PRIMARY KEY, cents int NOT NULL, "customerId" uuid NOT NULL REFERENCES "Customer")`,
  );
  const { PrismaClient } = await import(join(cwd, 'edge/generated/client.js'));
  const { addCustomer, listInvoices } = await import(join(cwd, 'edge/main.js'));
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
  vi.stubEnv('ID_SECRET', 'a secret for tests, and for nothing else');
  onTestFinished(() => vi.unstubAllEnvs() && prisma.$disconnect());

  await addCustomer(prisma, [9]);
  const { id: customerId, invoices } = await addCustomer(prisma, [1, 2, 3]);
  expect(JSON.stringify(invoices)).not.toContain('-');
  expect(invoices[0]).toMatchObject({ id: expect.stringMatching(/^invoice_\w{28}$/), customerId });

  const first = await listInvoices(prisma, { customerId });
  const second = await listInvoices(prisma, { customerId, after: first.at(-1).id });
  expect([...first, ...second]).toEqual(invoices.toSorted((a, b) => a.cents - b.cents));
  await expect(listInvoices(prisma, { customerId: invoices[0].id })).rejects.toThrow('customer_');

  async function addSeededCustomer() {
    await querySql(url, 'TRUNCATE "Customer" CASCADE');
    const undo = seedIds(42);
    const date = vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2027, 0));
    return addCustomer(prisma, [1]).finally(() => [date.mockRestore(), undo()]);
  }
  expect(await addSeededCustomer()).toEqual(await addSeededCustomer());
});

it('MikroORM keeps UUIDs, and its queries and relations have TypeIDs', async () => {
  const { User, Note } = await compiled('mikro-orm');
  const clientUrl = await databaseFor('mikro');
  const orm = await MikroORM.init({ clientUrl, entities: [User, Note] });
  onTestFinished(() => orm.close());
  await orm.schema.createSchema();

  const writer = orm.em.fork();
  const author = writer.create(User, {});
  const notes = draw(() => writer.create(Note, { author }), 3);
  await writer.flush();
  expect(await querySql(clientUrl, 'SELECT id FROM "user"')).toEqual([
    { id: userId.parse(author.id) },
  ]);

  const find = (where, options) =>
    orm.em.fork().find(Note, where, { orderBy: { id: 'asc' }, ...options });
  const pairsOf = (rows) => rows.map((note) => [note.id, note.author.id]);
  for (const strategy of ['joined', 'select-in']) {
    expect(pairsOf(await find({ author: author.id }, { populate: ['author'], strategy }))).toEqual(
      pairsOf(notes),
    );
  }
  expect(pairsOf(await find({ id: { $gt: notes[0].id, $in: idsOf(notes) } }))).toEqual(
    pairsOf(notes.slice(1)),
  );
  await expect(find({ id: author.id })).rejects.toMatchObject({ code: 'INVALID_ID' });
  expect(await orm.em.fork().nativeDelete(Note, notes[0].id)).toBe(1);
  expect(await orm.schema.getUpdateSchemaSQL({ wrap: false })).toBe('');
});

it('Kysely gets TypeIDs from the database, and finds rows by them', async () => {
  const url = await databaseFor('kysely');
  await querySql(url, recipeOf('Kysely', 'sql'));
  const pool = new pg.Pool({ connectionString: url });
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
  onTestFinished(() => db.destroy());
  const { findUser } = await compiled('kysely');

  const user = await db.insertInto('users').defaultValues().returningAll().executeTakeFirst();
  expect(await findUser(db, user.id)).toEqual({ id: expect.toSatisfy(userId.isValid) });
  expect(await findUser(db, userId.generate())).toBeUndefined();
  expect(() => findUser(db, 'junk')).toThrow('user_');
  await expect(db.insertInto('users').values({ id: 'junk' }).execute()).rejects.toThrow(
    'check constraint',
  );
});

it('Mongoose keeps its rows in order, and refuses a bad or repeated ID', async () => {
  const { User } = await compiled('mongoose');
  const server = await startMongoDb();
  onTestFinished(() => mongoose.disconnect().finally(server.stop));
  await mongoose.connect(server.url);
  const created = [await User.create({}), ...(await User.insertMany(draw(() => ({}), COUNT - 1)))];
  await expect(User.create({ _id: 'null' })).rejects.toThrow('`_id`');
  await expect(User.create({ _id: created[0].id })).rejects.toThrow('duplicate key');

  const read = idsOf(await User.find().sort('_id'));
  expectIds(read, userId, COUNT);
  expect(read).toEqual(idsOf(created));
});
