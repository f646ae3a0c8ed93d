// The manual's recipe for tests that fake the time, with every timed scheme and five kinds of timer.
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { blocksOf, readPage, sectionOf } from '../support/markdown.js';
import { dependency, E2E, folderWith, node, ROOT, run, tool } from '../support/shell.js';

const [RECIPE] = blocksOf(sectionOf(readPage('docs/testing.md'), 'Tests that fake the time'), 'ts');
const FAKE = "mock.timers.enable({ apis: ['Date'], now })";
const RESTORE = 'mock.timers.reset()';

// Made once, and used on the real time first, as an application's own would be.
const TESTS = `
  import * as monoton from '@ids/monoton';
  import * as mid from '@ids/monotonic-id';
  import * as pikaid from '@ids/pikaid';
  import * as short from '@ids/short-id';

  const onWall = (sequencerOf) =>
    monoton.createScheme(new monoton.Monoton({ node: 2, sequencer: sequencerOf({ clock: monoton.wallClock }) }));
  const SCHEMES = [
    [short.createScheme({ ordered: true }), 1],
    [short.createScheme({ ordered: true, bytes: 10 }), 1],
    [pikaid.createScheme(), 1000],
    [pikaid.createScheme({ ordered: true }), 1000],
    ...['id', 'uuidv6', 'uuidv7'].map((form) => [mid.createScheme({ form }), 1]),
    [onWall(monoton.secondSequencer), 1000],
    [onWall(monoton.millisecondSequencer), 1],
    [onWall(monoton.nanosecondSequencer), 1],
  ];
  const seen = new Set();

  function expectTime(count, earliest, latest) {
    for (const [at, [scheme, grain]] of SCHEMES.entries()) {
      for (let made = 0; made < count; made++) {
        const id = scheme.generate();
        const time = scheme.timestampOf(id).getTime();
        assert(time > earliest - grain && time <= latest(), 'scheme ' + at + ' is off by ' + (time - earliest));
        assert(!seen.has(id), 'scheme ' + at + ' repeated ' + id);
        seen.add(id);
      }
    }
  }
  const expectRealTime = () => expectTime(50, Date.now(), Date.now);
  function expectFaked(count, time) {
    setTime(time);
    expectTime(count, time, () => time);
  }

  expectRealTime();
  test('a later time', () => [0, 900].forEach((later) => expectFaked(500, +now + later)));
  test('the first time again', () => expectFaked(500, +now));
  test('steps into the future', () => {
    const end = Date.UTC(2060, 0);
    for (let time = +now; time < end; time += 20 * 86_400_000) expectFaked(1, time);
    for (let hour = 0; hour < 200; hour++) expectFaked(1, end + hour * 3_600_000);
  });
  test('the first time, once more', () => expectFaked(500, +now));
  afterAll(expectRealTime);`;

const HOOKS = 'afterEach, beforeEach, test';
const jestLike = (name) => ({
  fake: `${name}.useFakeTimers({ now })`,
  setTime: `${name}.setSystemTime(time)`,
  restore: `${name}.useRealTimers()`,
});
const onNode = {
  header: `import { after as afterAll, ${HOOKS}, mock } from 'node:test';`,
  start: (cwd) => node(['--test-reporter=tap', 'ids.test.js'], { cwd }),
  passed: /# pass 5\n/,
};
const onBun = {
  header: `import { afterAll, ${HOOKS}, jest, setSystemTime } from 'bun:test';`,
  start: (cwd) => run('sh', ['-c', `${tool('bun')} test 2>&1`], { cwd }),
  passed: / 5 pass\n/,
};

it.each(
  Object.entries({
    'node:test': { ...onNode, fake: FAKE, setTime: 'mock.timers.setTime(time)', restore: RESTORE },
    sinon: {
      ...onNode,
      header: `${onNode.header} import sinon from 'sinon';`,
      fake: 'sinon.useFakeTimers({ now, toNotFake: ["nextTick", "queueMicrotask", "setImmediate"] })',
      setTime: 'sinon.clock.setSystemTime(time)',
      restore: 'sinon.restore()',
    },
    Vitest: {
      ...jestLike('vi'),
      start: (cwd) =>
        node([join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--globals'], { cwd }),
      passed: /5 passed/,
    },
    Jest: {
      ...jestLike('jest'),
      start: (cwd) => node([dependency('jest/bin/jest.js'), '--json', '--transform={}'], { cwd }),
      passed: /"numPassedTests":5/,
    },
    "Bun's setSystemTime": {
      ...onBun,
      fake: 'setSystemTime(now)',
      setTime: 'setSystemTime(new Date(time))',
      restore: 'setSystemTime()',
    },
    "Bun's fake timers": { ...onBun, ...jestLike('jest') },
  }),
)('gives each ID the faked time, and then the real one, under %s', async (_, runner) => {
  expect([FAKE, RESTORE].filter((call) => !RECIPE.includes(call))).toEqual([]);
  const recipe = RECIPE.replace(/^.*'node:test';$/m, runner.header ?? '')
    .replace(FAKE, runner.fake)
    .replace(RESTORE, runner.restore);
  const cwd = folderWith({ 'package.json': {} });
  await build({
    stdin: {
      contents: `${recipe}; const setTime = (time) => ${runner.setTime}; ${TESTS}`,
      loader: 'ts',
      resolveDir: E2E,
    },
    bundle: true,
    platform: 'node',
    external: ['bun:test'],
    outfile: join(cwd, 'ids.test.js'),
  });
  expect(await runner.start(cwd)).toMatch(runner.passed);
});
