// A program that follows the last release's manual keeps working, or has an upgrade step.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { examplesIn, PAGES, prepareExamples } from '../support/examples.js';
import { readPage } from '../support/markdown.js';
import { PACKAGES } from '../support/projects.js';
import { ROOT, run } from '../support/shell.js';

const RELEASE = '7a25c43';

/** The examples that no longer run: what each fails with, and words of its upgrade step. */
const BREAKS = {
  'docs/migration.md, example 6': ['opaque or inside upTo', '`upTo(limit, alias)`'],
  'packages/monotonic-id/README.md, example 3': ['form must be "uuidv7"', "write `form: 'id'`"],
};

const git = (...args) => run('git', args, { cwd: ROOT });
const paths = (await git('ls-tree', '-r', '--name-only', RELEASE)).split('\n');
const pages = paths.filter((path) => /README\.md$|^docs\/.*\.md$/.test(path));
const texts = {};
for (const page of pages) texts[page] = await git('show', `${RELEASE}:${page}`);

const released = examplesIn('ts', pages, (page) => texts[page]);
const { runExample } = await prepareExamples(released);
// manual.test.ts runs those that the manual still has.
const current = examplesIn('ts', PAGES, readPage).map(([, code]) => code);
const rewritten = released.filter(([, code]) => !current.includes(code));

const upgradeSteps = PACKAGES.map((name) =>
  readFileSync(join(ROOT, `packages/${name}/CHANGELOG.md`), 'utf8'),
);

it('finds the examples of that manual, and each break among those since rewritten', () => {
  expect(released.length).toBeGreaterThan(40);
  expect(rewritten.map(([name]) => name)).toEqual(expect.arrayContaining(Object.keys(BREAKS)));
});

describe.each(rewritten)('%s', (name, code) => {
  if (!BREAKS[name]) {
    it('still runs', () => runExample(name, code));
    return;
  }
  it('fails aloud, and has an upgrade step', async () => {
    const [failure, step] = BREAKS[name];
    await expect(runExample(name, code)).rejects.toThrow(failure);
    expect(upgradeSteps.join()).toContain(step);
  });
});
