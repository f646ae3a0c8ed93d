// @ids/prisma's tarball, on a real server.
import { seedIds } from '@ids/core/testing';
import pg from 'pg';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { APPLICATION, prismaProject } from '../support/prisma-8.js';
import { typecheck } from '../support/projects.js';
import { startPostgres } from '../support/servers.js';

const BIG = 2n ** 53n + 1n;

const server = await startPostgres();
const { cwd, load, prisma, remove } = prismaProject(APPLICATION, server.url);
await prisma('contract emit');
await prisma('migration plan --name first');
await prisma('db migrate');

vi.stubEnv('ID_SECRET', 'a secret for tests, and for nothing else');
const { ids, invoiceId, noteId, tagId, ticketId, userId } = await load('ids.ts');
const { connect } = await load('db.ts');
const db = connect(server.url);
const { Invoice, Note, Tag, Ticket, User } = db.orm.public;
const client = new pg.Client(server.url);
await client.connect();
afterAll(() => Promise.all([db.close(), client.end(), remove()]).then(server.stop));

const idsOf = (rows) => rows.map(({ id }) => id);
const errorOf = (query) => Promise.resolve(query).then(expect.unreachable, (error) => error);
const inOrder = (rows) => rows.orderBy((row) => row.id.asc());

const ada = await User.create({
  name: 'Ada',
  invoices: (invoices) => invoices.create([100, 200, 300].map((cents) => ({ cents }))),
});
const invoices = await Invoice.orderBy((row) => row.cents.asc()).all();
// Its bytes need every sort of escape.
const tag = await Tag.create({
  id: tagId.fromBytes(Buffer.from('005c7822270aff7b2c7d4142', 'hex')),
  name: 'odd',
});
const first = await Ticket.create({ ownerId: null });
const ticket = await Ticket.create({
  id: ticketId.format(BIG),
  owner: (owner) => owner.connect({ id: ada.id }),
  tags: (tags) => tags.connect([{ id: tag.id }]),
});
const noteFields = {
  subject: invoices[0].id,
  readers: [ada.id],
  labels: [tag.id],
  related: [first.id, ticket.id],
  ticketId: ticket.id,
};
const note = await Note.create(noteFields);

it("stores each kind's key, in a native column", async () => {
  const { rows } = await client.query(`
    SELECT i.id AS invoice, i."ownerId" AS owner, n.id AS note, n."ticketId" AS ticket, n.subject, t.id AS tag,
      concat_ws(' ', pg_typeof(i.id), pg_typeof(n.id), pg_typeof(n."ticketId"), pg_typeof(n.subject), pg_typeof(t.id)) AS types
    FROM "Invoice" i, "Note" n, "Tag" t WHERE cents = 100 AND t.name = 'odd'`);
  expect(rows).toEqual([
    {
      invoice: invoiceId.parse(invoices[0].id),
      owner: userId.parse(ada.id),
      note: 1,
      ticket: String(BIG),
      subject: invoices[0].id,
      tag: tagId.toBytes(tag.id),
      types: 'uuid integer bigint text bytea',
    },
  ]);
  expect([first.id, note]).toEqual([ticketId.format(1), { ...noteFields, id: noteId.format(1) }]);
});

it('filters, in any spelling', async () => {
  expect(await User.first({ id: ada.id.replace('user', 'usr') })).toEqual(ada);
  expect(await Tag.first({ id: tag.id })).toEqual(tag);
  expect(await Note.where({ subject: invoices[0].id }).all()).toEqual([note]);
  const some = idsOf(invoices).slice(1);
  expect(idsOf(await inOrder(Invoice.where((row) => row.id.in(some))).all())).toEqual(some);
  expect(await Ticket.where((row) => row.id.gt(ticketId.format(BIG - 1n))).all()).toEqual([ticket]);
  expect(await Ticket.where((row) => row.tags.some({ id: tag.id })).all()).toEqual([ticket]);
});

it.each(['hex', 'escape'])('nests rows exactly, with bytea_output = %s', async (output) => {
  const other = connect(`${server.url}?options=-c%20bytea_output%3D${output}`);
  onTestFinished(() => other.close());
  const found = await other.orm.public.User.where({ id: ada.id })
    .include('invoices', inOrder)
    .include('tickets', (all) =>
      all.include('tags').include('notes', (notes) => notes.include('ticket')),
    )
    .first();
  expect(found).toEqual({
    ...ada,
    invoices,
    tickets: [{ ...ticket, tags: [tag], notes: [{ ...note, ticket }] }],
  });
  expect(await other.orm.public.Note.first()).toEqual(note);
});

it('orders by the key, and pages by a cursor', async () => {
  expect(await inOrder(Invoice).cursor({ id: invoices[0].id }).limit(1).all()).toEqual([
    invoices[1],
  ]);
  const tags = await Tag.createAll([{ name: 'a' }, { name: 'b' }, { name: 'c' }]);
  expect(await inOrder(Tag).cursor({ id: tags[0].id }).all()).toEqual(tags.slice(1));
});

it('upserts, and rolls a transaction back', async () => {
  const upsert = (name) => User.upsert({ create: { id: ada.id, name }, update: { name } });
  expect([await upsert('Lovelace'), await upsert('Ada')]).toEqual([
    { ...ada, name: 'Lovelace' },
    ada,
  ]);
  const undone = db.transaction(async ({ orm }) => {
    const { id } = await orm.public.User.create({ name: 'Grace' });
    expect((await orm.public.Invoice.create({ cents: 1, ownerId: id })).ownerId).toBe(id);
    throw new Error('undo');
  });
  await expect(undone).rejects.toThrow('undo');
  expect(await User.where({ name: 'Grace' }).all()).toEqual([]);
});

it('aggregates', async () => {
  const extremes = await Ticket.aggregate((all) => ({ min: all.min('id'), max: all.max('id') }));
  expect(extremes).toEqual({ min: first.id, max: ticket.id });
  const totals = await Invoice.groupBy('ownerId').aggregate((all) => ({ count: all.count() }));
  expect(totals).toEqual([{ ownerId: ada.id, count: 3 }]);
});

it('converts in prepared statements, the SQL builder and raw SQL', async () => {
  const tags = db.sql.public.Tag.select('id', 'name');
  expect(await db.query(tags.where((row, { eq }) => eq(row.id, tag.id)).build())).toEqual([tag]);

  const prepared = await db.prepare({ id: 'ids/Tag@1' }, ({ id }) =>
    tags.where((row, { eq }) => eq(row.id, id)).build(),
  );
  expect(await prepared.query(db.runtime(), { id: tag.id })).toEqual([tag]);

  const raw = db.raw.sql`SELECT id FROM "Tag" WHERE id = ${ids.param('Tag', tag.id)}`;
  expect(await db.query(raw.returnsRow({ id: 'ids/Tag@1' }).build())).toEqual([{ id: tag.id }]);
});

it('takes a list of IDs in raw SQL', async () => {
  const none = ids.param('Tag', []);
  const raw = db.raw.sql`
    SELECT t.id FROM "Tag" t, "Ticket" k, "User" u
    WHERE t.id = ANY(${ids.param('Tag', [tag.id])}) AND t.id <> ALL(${none})
      AND k.id = ANY(${ids.param('Ticket', [ticketId.format(1n), ticket.id])})
      AND u.id = ANY(${ids.param('User', [ada.id])})`;
  const found = await db.query(raw.returnsRow({ id: 'ids/Tag@1' }).build());
  expect(found).toContainEqual({ id: tag.id });
});

it('makes seeded IDs', async () => {
  vi.useFakeTimers({ now: new Date('2027-01-01'), toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const undo = seedIds(42);
  const { id } = await User.create({ name: 'seeded' });
  undo();
  onTestFinished(seedIds(42));
  expect(id).toBe(userId.generate());
});

describe('errors', () => {
  it('have INVALID_ID as their cause', async () => {
    const { message, cause } = await errorOf(User.first({ id: invoices[0].id }));
    expect([message, cause.code]).toEqual([expect.stringContaining('user_'), 'INVALID_ID']);
  });

  it.each([
    [
      'a key that is too large',
      () => Note.first({ id: noteId.format(3_000_000_007) }),
      '3000000007',
    ],
    ['a duplicate', () => Ticket.create({ id: ticket.id }), BIG],
    [
      'a missing row',
      () => Note.create({ ...noteFields, ticketId: ticketId.format(987_654) }),
      987_654,
    ],
    [
      'a failed connect',
      () =>
        Note.create({
          ...noteFields,
          ticketId: undefined,
          ticket: (one) => one.connect({ id: ticketId.format(987_654) }),
        }),
      987_654,
    ],
    ['a key in place of an ID', () => Ticket.first({ id: '987654' }), 987_654],
  ])('show no hidden key for %s', async (_, query, key) => {
    expect((await errorOf(query())).message).not.toContain(String(key));
  });

  it('name the UPDATE for a row in another spelling', async () => {
    await client.query('UPDATE "Note" SET subject = $1', [ada.id.replace('user', 'usr')]);
    const { message } = await errorOf(Note.all());
    await client.query(/UPDATE .*/.exec(message)[0]);
    expect(await Note.where({ subject: ada.id }).all()).toEqual([{ ...note, subject: ada.id }]);
  });
});

it('has exact types', async () => {
  const flags = '--module nodenext --skipLibCheck --allowImportingTsExtensions --types node'.split(
    ' ',
  );
  expect(await typecheck(cwd, ...flags, 'types.ts')).toBe('');
});
