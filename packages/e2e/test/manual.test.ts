// Runs the manual's examples, and follows its links.
import { existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import {
  blocksOf,
  exampleFolder,
  readPage,
  relativeLinksOf,
  withAssertions,
} from '../support/markdown.js';
import { PACKAGES, SCHEMES, typecheck } from '../support/projects.js';
import { startPostgres, startRedis } from '../support/servers.js';
import { folderWith, node, ROOT, run, USER_ENV } from '../support/shell.js';
import { copyInstall } from '../support/with-tools.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
];
const examplesIn = (language) =>
  PAGES.flatMap((page) =>
    blocksOf(readPage(page), language).map((code, at) => [`${page}, example ${at + 1}`, code]),
  );

/** The manual's opaque IDs were made under this. */
const EXAMPLE_SECRET = 'an example secret, not for real use 0001';

const PROGRAMS = examplesIn('ts');
const fileName = (name) => name.replace(/\W+/g, '-');

const { folder, remove } = exampleFolder();
// A linked package would find its own copy of a peer, whose types are not the examples'.
copyInstall(folder);
// The guide's later steps import the file in which it declares its kinds.
const [, GUIDE_IDS] = PROGRAMS.find(([, code]) => code.startsWith('// ids.ts'));
writeFileSync(join(folder, 'ids.ts'), GUIDE_IDS);
writeFileSync(join(folder, 'ids.js'), await withAssertions(GUIDE_IDS));
let postgres;
let redis;
beforeAll(async () => {
  [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
});
afterAll(() => Promise.all([remove(), postgres.stop(), redis.stop()]));

it.each(PROGRAMS)('%s runs', async (name, code) => {
  const path = join(folder, `${fileName(name)}.js`);
  writeFileSync(path, await withAssertions(code));
  await node([path], {
    env: {
      ...USER_ENV,
      DATABASE_URL: postgres.url,
      REDIS_URL: redis.url,
      ID_SECRET: EXAMPLE_SECRET,
    },
    timeout: 60_000,
  });
});

it('the examples compile', async () => {
  const files = PROGRAMS.map(([name, code]) => {
    writeFileSync(join(folder, `${fileName(name)}.ts`), code);
    return `${fileName(name)}.ts`;
  });
  expect(
    await typecheck(
      folder,
      '--module',
      'nodenext',
      '--skipLibCheck',
      '--experimentalDecorators',
      ...files,
    ),
  ).toBe('');
});

it.each(examplesIn('console'))('%s prints what it shows', async (_, transcript) => {
  const commands = folderWith();
  symlinkSync(join(process.env.IDS_E2E_PROJECT, 'node_modules/.bin/ids'), join(commands, 'ids'));
  const env = { ...USER_ENV, PATH: `${commands}:${USER_ENV.PATH}` };
  for (const exchange of transcript.split(/^\$ /m).slice(1)) {
    const [typed, ...shown] = exchange.split('\n');
    const command = typed.replace('npx -y pnpm@10 start', 'ids');
    const isRandom = new RegExp(`^ids( (${SCHEMES.join('|')})(?!.*--at).*)?$`).test(command);
    const shape = (text) =>
      isRandom ? text.replace(/\S+$/gm, (id) => `<${id.length} characters>`) : text;
    expect(shape(await run('sh', ['-c', `${command} 2>&1; true`], { env }))).toBe(
      shape(shown.join('\n')),
    );
  }
});

it('the guide looks up the key that it shows', async () => {
  const [command, key] = blocksOf(readPage('docs/guide.md'), 'sh')[0].split(/ +# /);
  const ids = join(process.env.IDS_E2E_PROJECT, 'node_modules/.bin/ids');
  expect(await run(ids, command.replace('npx ids ', '').split(' '), { cwd: folder })).toBe(key);
});

it('has no link to a missing heading', () => {
  const anchorsOf = (page) =>
    Array.from(readPage(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = PAGES.flatMap((page) =>
    Array.from(readPage(page).matchAll(/\]\((?!https:)([^)#]*)#([^)]+)/g), ([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor))).toEqual([]);
});

it('has no link to a missing file', () => {
  const links = PAGES.flatMap((page) =>
    relativeLinksOf(readPage(page)).map((path) => join(ROOT, dirname(page), path)),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});
