// The recipes of docs/orms.md other than Drizzle's.
import { join } from 'node:path';
import prismaSchema from '@prisma/prisma-schema-wasm';
import mongoose from 'mongoose';
import { DataTypes } from 'sequelize';
import { DataSource } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { draw } from '#testing';
import { readPage, sectionOf } from '../support/markdown.js';
import { generatePrismaClientIn } from '../support/prisma.js';
import { BARE, expectIds, PREFIXED, recipeOf, typeCheck } from '../support/recipes.js';
import { querySql, startMongoDb, startMySql, startPostgres } from '../support/servers.js';
import { dependency, node } from '../support/shell.js';
import { projectWithTools } from '../support/with-tools.js';

const COUNT = 2000;

const typeOrm = recipeOf('TypeORM', 'typescript')[0] + typeCheck('Event');
const sequelize = recipeOf('Sequelize', 'ts')[0] + typeCheck('Event');

/** The recipe, after the replacement that its section tells MySQL's users to make. */
function forMySql(recipe, heading) {
  const section = sectionOf(readPage('docs/orms.md'), heading);
  const [, before, after] = section.match(/On MySQL, replace `(.+?)` with\s`(.+?)`/);
  return recipe.replaceAll(before, after);
}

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
  'with-typeorm-on-postgres.ts': typeOrm,
  'with-typeorm-on-mysql.ts': forMySql(typeOrm, 'TypeORM'),
  'with-sequelize-on-postgres.ts': sequelize,
  'with-sequelize-on-mysql.ts': forMySql(sequelize, 'Sequelize'),
  'with-prisma.ts':
    recipeOf('Prisma', 'typescript')[0] + typeCheck('Awaited<ReturnType<typeof createEvent>>'),
  'with-mongoose.ts':
    recipeOf('Mongoose', 'ts')[0] + typeCheck('InstanceType<typeof Event>', ['_id', 'trace']),
});
const compiled = (name) => import(join(cwd, `with-${name}.js`));

/** Expects rows of good IDs, which the database has sorted by `trace`. */
function expectEvents(rows, count, schemes = BARE) {
  for (const field of ['id', 'trace']) expectIds(rows, field, schemes, count);
}

const servers = {};
beforeAll(async () => {
  servers.postgres = await startPostgres('--locale-provider=icu', '--icu-locale=en-US');
  servers.mysql = await startMySql();
  await generatePrismaClientIn(cwd, recipeOf('Prisma', 'prisma')[0]);
  // This also checks the brands.
  await node([dependency('typescript-7/bin/tsc')], { cwd });
});
afterAll(() => Promise.all([servers.postgres.stop(), servers.mysql.stop(), remove()]));

describe.each([
  ['postgres', 'not-null'],
  ['mysql', "doesn't have a default value"],
])('on %s', (type, missingIdError) => {
  it('TypeORM keeps its rows in order, and finds nothing to change in the table', async () => {
    const { Event } = await compiled(`typeorm-on-${type}`);
    const source = new DataSource({ type, url: servers[type].url, entities: [Event] });
    await source.initialize();
    onTestFinished(() => source.destroy());
    await source.synchronize(true);
    const events = source.getRepository(Event);
    await events.save(draw(() => events.create({}), COUNT));
    await expect(events.save({})).rejects.toThrow(missingIdError);

    expect((await source.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
    await source.synchronize();
    expectEvents(await events.find({ order: { trace: 'ASC' } }), COUNT);
  });

  describe('Sequelize', () => {
    let recipe;
    beforeAll(async () => {
      vi.stubEnv('DATABASE_URL', servers[type].url);
      recipe = await compiled(`sequelize-on-${type}`);
      vi.unstubAllEnvs();
    });
    afterAll(() => recipe.sequelize.close());

    it('keeps its rows in order through a second sync', async () => {
      const { Event } = recipe;
      await Event.sync({ force: true });
      await Event.create();
      await Event.bulkCreate(draw(() => ({}), COUNT - 1));
      await Event.sync({ alter: true });
      expectEvents(await Event.findAll({ order: ['trace'] }), COUNT);
    });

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

it('Mongoose keeps its rows in order, and refuses a bad or repeated ID', async () => {
  const { Event } = await compiled('mongoose');
  const server = await startMongoDb();
  onTestFinished(() => mongoose.disconnect().finally(server.stop));
  await mongoose.connect(server.url);
  const first = await Event.create({});
  const others = await Event.insertMany(draw(() => ({}), COUNT - 2));
  await Event.updateOne({ trace: BARE.trace.generate() }, {}, { upsert: true });
  await expect(Event.create({ _id: 'null' })).rejects.toThrow('`_id`');
  await expect(Event.create({ _id: first._id })).rejects.toThrow('duplicate key');

  const read = await Event.find().sort('trace');
  expectEvents(read, COUNT);
  // The last row is the upserted one.
  expect(read.slice(0, -1).map(({ _id }) => _id)).toEqual([first, ...others].map(({ _id }) => _id));
  expect((await Event.findById(first._id)).trace).toBe(first.trace);
});

it("Prisma's schema is valid, with a default from PostgreSQL too", () => {
  const [schema] = recipeOf('Prisma', 'prisma');
  const validate = (text) => prismaSchema.validate(JSON.stringify({ prismaSchema: text }));
  validate(schema);
  validate(schema.replace('@db.Uuid', '@default(dbgenerated("pikaid()"))'));
  expect(() => validate(schema.replace('@id', ''))).toThrow('unique');
});

it('Prisma keeps prefixed IDs in a uuid and a bytea column, in order', async () => {
  const { url } = servers.postgres;
  vi.stubEnv('DATABASE_URL', url);
  const { prisma, createEvent, findEvent } = await compiled('prisma');
  vi.unstubAllEnvs();
  onTestFinished(() => prisma.$disconnect());
  // By hand, since migrations need an engine that is not on npm.
  await querySql(url, 'CREATE TABLE "Event" (id uuid PRIMARY KEY, trace bytea NOT NULL)');
  const created = await Promise.all(draw(createEvent, 200));

  const read = await prisma.event.findMany({ orderBy: { trace: 'asc' } });
  expectEvents(read, 200, PREFIXED);
  // This is what a response's body would hold.
  expect(JSON.parse(JSON.stringify(read))).toEqual(created.map(({ id, trace }) => ({ id, trace })));
  expect((await findEvent(created[7].id)).trace).toBe(created[7].trace);
  expect(await findEvent(PREFIXED.id.generate())).toBeNull();
  expect(() => findEvent(created[7].trace)).toThrow('"evt_"');
});
