// `seedIds` as the manual has it, under three test runners, and with two copies of each package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { bundle } from '../support/checks.js';
import { inProject } from '../support/projects.js';
import { dependency, node, ROOT, USER_ENV } from '../support/shell.js';
import { projectWithTools } from '../support/with-tools.js';

// Made once, and used on the real time first, as an application's own would be.
const APPLICATION = `
  const { idColumn } = require('@ids/drizzle/pg');
  const mid = require('@ids/monotonic-id');
  const pikaid = require('@ids/pikaid');
  const sha3 = require('@ids/sha3-cache');
  const short = require('@ids/short-id');
  const { pgTable } = require('drizzle-orm/pg-core');
  const { drizzle } = require('drizzle-orm/pg-proxy');

  const userId = mid.typeidScheme('user');
  const users = pgTable('users', { id: idColumn(userId).primaryKey().$defaultFn(userId.generate) });
  const timed = [
    userId,
    ...['id', 'uuidv6', 'uuidv7'].map((form) => mid.createScheme({ form })),
    ...[false, true].map((ordered) => pikaid.createScheme({ ordered })),
    ...[8, 16].map((bytes) => short.createScheme({ ordered: true, bytes })),
  ];
  const makers = [
    () => drizzle(() => {}).insert(users).values({}).toSQL().params[0],
    ...timed.flatMap(({ generate, generateAt }) => [generate, () => generateAt(1e12)]),
    ...[short.createScheme(), sha3.createScheme()].map(({ generate }) => generate),
    mid.uuidv7, mid.typeid, mid.v1, pikaid.generate, sha3.createIdAsSha256,
    short.shortId, short.shortIdOrdered, () => short.shortIdWithBytes(32),
  ];
  exports.makeIds = (count) => makers.flatMap((make) => Array.from({ length: count }, () => make()));
  exports.makeIds(1 + Math.floor(Math.random() * 100));`;

const testsWith = (header, fakeTime) => `
  import { appendFileSync } from 'node:fs';
  import { seedIds } from '@ids/core/testing';
  import application from './application.cjs';
  ${header}

  let undo;
  beforeEach(() => {
    ${fakeTime};
    undo = seedIds(42);
  });
  afterEach(() => undo());
  for (const name of ['first', 'second']) {
    test(name, () => appendFileSync(process.env.RECORD, application.makeIds(100).join(' ') + '\\n'));
  }`;

const NOW = 'now: Date.UTC(2027, 0)';

it('gives the same different IDs in every test, under Vitest, Jest and node:test', async () => {
  const onJest = await transform(testsWith('', `jest.useFakeTimers({ ${NOW} })`), {
    format: 'cjs',
  });
  const { cwd, remove } = projectWithTools({
    'application.cjs': APPLICATION,
    'vitest.config.js': 'export default {}',
    'vitest.test.js': testsWith('', `vi.useFakeTimers({ ${NOW} })`),
    'jest.test.cjs': onJest.code,
    'node.test.js': testsWith(
      "import { afterEach, beforeEach, mock, test } from 'node:test';",
      `mock.timers.reset(); mock.timers.enable({ apis: ['Date'], ${NOW} })`,
    ),
  });
  onTestFinished(remove);
  const record = join(cwd, 'record');
  for (const args of [
    [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--globals', 'vitest.test.js'],
    [dependency('jest/bin/jest.js'), '--transform={}', '--testRegex=jest.test.cjs'],
    ['node.test.js'],
  ]) {
    await node(args, { cwd, env: { ...USER_ENV, RECORD: record } });
  }
  const runs = readFileSync(record, 'utf8').trim().split('\n');
  expect([runs.length, new Set(runs).size]).toEqual([6, 1]);
  expect(new Set(runs[0].split(' ')).size).toBe(2700);
});

it('reaches the ES and CommonJS copies alike, and no monoton or SHA-3 cache', async () => {
  const cwd = inProject({
    'main.js': `
      import { createRequire } from 'node:module';
      import { seedIds } from '@ids/core/testing';
      import { IdsService } from '@ids/sha3-cache';
      import * as imported from '@ids/short-id';
      import { Monoton } from '@ids/monoton';
      const required = createRequire(import.meta.url)('@ids/short-id');

      Date.now = () => 1.8e12;
      const [service, monoton] = [new IdsService(), new Monoton({ node: 1 })];
      function under(seed, copies) {
        const undo = seedIds(seed);
        const unreached = [service.getId().asHex(), monoton.next()];
        const ids = copies.flatMap((copy) => [copy.shortId(), copy.shortIdOrdered()]);
        undo();
        return { ids, unreached };
      }
      const runs = [under(1, [imported, required]), under(1, [required, imported]), under(2, [imported, imported])];
      console.log(JSON.stringify(runs));`,
  });
  const [first, swapped, other] = JSON.parse(await node(['main.js'], { cwd }));
  expect(swapped.ids).toEqual(first.ids);
  const rest = [first.ids, other.ids, first.unreached, swapped.unreached].flat();
  expect(new Set(rest).size).toBe(12);
});

it('has its generator in no bundle that does not import it', async () => {
  const bundleOf = (entries) => {
    const exports = entries.map((entry, at) => `export * as entry${at} from '@ids/${entry}';`);
    return bundle(inProject({ 'main.js': exports.join('\n') }));
  };
  // The generator's rotation of one word.
  const signature = /<<21\|\w+>>>11/;
  expect(await bundleOf(['core/testing'])).toMatch(signature);
  expect(
    await bundleOf(['core', 'core/internal', 'monotonic-id', 'pikaid', 'short-id']),
  ).not.toMatch(signature);
});
