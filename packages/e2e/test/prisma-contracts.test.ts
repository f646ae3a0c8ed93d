// Prisma's commands with @ids/prisma: the README's application, other contracts, and mistakes in them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { blocksOf, readPage } from '../support/markdown.js';
import { APPLICATION, configFor, NEW_NODE, prismaProject } from '../support/prisma-8.js';
import { typecheck } from '../support/projects.js';
import { startPostgres } from '../support/servers.js';
import { run } from '../support/shell.js';

const README = readPage('packages/prisma/README.md');
const FLAGS = '--module nodenext --skipLibCheck --allowImportingTsExtensions --types node'.split(
  ' ',
);
const HEAD = APPLICATION['contract.prisma'].split('model ')[0];
const START = "await (await import('./db.ts')).connect(process.env.DATABASE_URL).close();";

async function projectWith(files, { hasServer = false } = {}) {
  const server = hasServer ? await startPostgres() : undefined;
  const project = prismaProject(files, server?.url);
  onTestFinished(() => Promise.all([project.remove(), server?.stop()]));
  const env = { ...project.env, ID_SECRET: 'a secret for tests, and for nothing else' };
  function runModule(source) {
    writeFileSync(join(project.cwd, 'run.ts'), source);
    return run(NEW_NODE, ['run.ts'], { cwd: project.cwd, env });
  }
  return { ...project, runModule };
}

it("runs the README's application", async () => {
  const files = Object.fromEntries(
    blocksOf(README, 'typescript').map((code) => [
      /^\/\/ (\S+)/.exec(code)[1],
      // What `prisma/config` forwards to.
      code.replace('prisma/config', '@prisma/cli-engine'),
    ]),
  );
  const { cwd, prisma, runModule } = await projectWith(
    { ...files, 'contract.prisma': blocksOf(README, 'prisma')[0] },
    { hasServer: true },
  );
  for (const [, command] of README.matchAll(/^npx prisma (.*)/gm)) await prisma(command);
  expect(await runModule("import './main.ts';")).toMatch(
    /user_\w{26}.*invoice_\w{28}.*ticket_\w{28}/s,
  );
  expect(await typecheck(cwd, ...FLAGS, ...Object.keys(files))).toBe('');
});

it('migrates and runs a contract that is written in TypeScript', async () => {
  const { prisma, runModule } = await projectWith(
    { ...APPLICATION, 'prisma.config.ts': configFor('built-contract.ts') },
    { hasServer: true },
  );
  await prisma('contract emit');
  await prisma('db init');
  const printed = await runModule(`
    import postgres from '@prisma/orm-postgres/runtime';
    import { contract } from './built-contract.ts';
    import { ids, userId } from './ids.ts';
    const db = postgres({ contract, url: process.env.DATABASE_URL, extensions: [ids] });
    const ownerId = userId.generate();
    await db.orm.public.Invoice.create({ ownerId });
    console.log(JSON.stringify(await db.orm.public.Invoice.where({ ownerId }).all()));
    await db.close();`);
  expect(printed).toMatch(/^\[\{"id":"invoice_\w{28}","ownerId":"user_\w{26}"\}\]/);
});

it('adopts existing tables with an empty migration', async () => {
  const contractWith = (user, ticket, note) => `${HEAD}
    model User {\n id ${user} @id \n}
    model Ticket {\n id ${ticket} @id @default(autoincrement()) \n}
    model Note {\n id ${note} @id @default(autoincrement()) \n}`;
  const { cwd, prisma, runModule } = await projectWith(
    { ...APPLICATION, 'contract.prisma': contractWith('Uuid', 'BigInt', 'Int') },
    { hasServer: true },
  );
  const onDatabase = (code) =>
    runModule(`
      const db = (await import('./db.ts')).connect(process.env.DATABASE_URL);
      const { Note, Ticket, User } = db.orm.public;
      ${code};
      await db.close();`);
  await prisma('contract emit');
  await prisma('migration plan --name first');
  // On a developer's machine this flag is the default, but not under CI.
  await prisma('db migrate --advance-ref db');
  await onDatabase(
    "await User.create({ id: '01890a5d-ac96-774b-bcce-b302099a8057' }); await Ticket.create({}); await Note.create({})",
  );

  writeFileSync(join(cwd, 'contract.prisma'), contractWith('ids.User', 'ids.Ticket', 'ids.Note'));
  await prisma('contract emit');
  expect(await prisma('db update --dry-run --json')).toMatch(/"operations":\s*\[\]/);
  await prisma(/`prisma (migration new.*?)`/.exec(README)[1]);
  await prisma('db migrate');
  const folder = readdirSync(join(cwd, 'migrations/app')).find((name) => name.endsWith('ids'));
  expect(JSON.parse(readFileSync(join(cwd, 'migrations/app', folder, 'ops.json')))).toEqual([]);
  expect(
    await onDatabase('console.log(await User.all(), await Ticket.all(), await Note.all())'),
  ).toMatch(/user_01h455vb4pex5vsknk084sn02q.*ticket_\w{28}.*note_\w{28}/s);
});

const withField = (field) => ({
  ...APPLICATION,
  'contract.prisma': `${HEAD}model Row {\n id Int @id\n ${field}\n}`,
});

it.each([
  ['ticket ids.Ticket @default(7)', 'no literal default'],
  ['user ids.User @default("01890a5d-ac96-774b-bcce-b302099a8057")', 'no literal default'],
  ['ticket ids.Ticket @onCreate(newId())', 'newId'],
])('does not emit %s', async (field, words) => {
  const { prisma } = await projectWith(withField(field));
  await expect(prisma('contract emit')).rejects.toThrow(words);
});

it('takes a key as a default in SQL', async () => {
  const field = "user ids.User @default(sql`'01890a5d-ac96-774b-bcce-b302099a8057'`)";
  const { prisma, runModule } = await projectWith(withField(field), { hasServer: true });
  await prisma('contract emit');
  await prisma('db init');
  const printed = await runModule(`
    const db = (await import('./db.ts')).connect(process.env.DATABASE_URL);
    console.log((await db.orm.public.Row.create({ id: 1 })).user);
    await db.close();`);
  expect(printed).toBe('user_01h455vb4pex5vsknk084sn02q\n');
});

it.each([
  ['ids.Invoice', 'ids.Invoice'],
  ['Uuid', 'a plain type'],
])('makes no client for a foreign key of type %s to a user', async (type, shown) => {
  const contract = APPLICATION['contract.prisma'].replace(
    'ownerId ids.User\n',
    `ownerId ${type}\n`,
  );
  const { prisma, runModule } = await projectWith({ ...APPLICATION, 'contract.prisma': contract });
  await prisma('contract emit');
  await expect(runModule(START)).rejects.toThrow(
    new RegExp(`Invoice.ownerId must have one type.*${shown}`),
  );
});

it('tells apart models of one name in several namespaces', async () => {
  const namespaceOf = (name, key, foreignKey = key) => `namespace ${name} {
    model Post {\n id Int @id\n userId ${foreignKey}\n user User @relation(fields: [userId], references: [id])\n}
    model User {\n id ${key} @id\n posts Post[]\n}\n}\n`;
  const others = `${HEAD}${namespaceOf('auth', 'Uuid')}${namespaceOf('support', 'ids.Ticket')}`;
  const { cwd, prisma, runModule } = await projectWith(APPLICATION);
  async function startWith(foreignKey) {
    const contract = others + namespaceOf('public', 'ids.User', foreignKey);
    writeFileSync(join(cwd, 'contract.prisma'), contract);
    await prisma('contract emit');
    return runModule(`${START} console.log('started');`);
  }
  expect(await startWith('ids.User')).toBe('started\n');
  await expect(startWith('Uuid')).rejects.toThrow(/Post.userId must have one type/);
});

it('makes no client if a column type has changed since the contract was emitted', async () => {
  const asText = APPLICATION['ids.ts'].replace('User: userId', "User: [userId, 'text']");
  const { cwd, prisma, runModule } = await projectWith({ ...APPLICATION, 'ids.ts': asText });
  await prisma('contract emit');
  writeFileSync(join(cwd, 'ids.ts'), APPLICATION['ids.ts']);
  await expect(runModule(START)).rejects.toThrow(/emitted again.*a pg\/uuid.*got a pg\/text/s);
});

it('says what to add when Register is missing', async () => {
  const { cwd, prisma } = await projectWith({
    ...APPLICATION,
    'ids.ts': APPLICATION['ids.ts'].split('declare module')[0],
    'use.ts': `import { connect } from './db.ts';
      export const id: string = (await connect('').orm.public.User.all())[0].id;`,
  });
  await prisma('contract emit');
  await expect(typecheck(cwd, ...FLAGS, 'use.ts')).rejects.toThrow("declare module '@ids/prisma'");
});
