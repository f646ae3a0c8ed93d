import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DATABASE_NAMES } from '../database-benchmark/databases/database.js';
import { KEYS } from '../database-benchmark/keys.js';
import { EIGHT_WRITERS } from '../database-benchmark/plan.js';
import { chart } from '../database-benchmark/report/chart.js';
import { withSizeTable } from '../database-benchmark/report/files.js';
import { judge } from '../database-benchmark/targets.js';
import { scheduleOf } from '../database-benchmark/workload.js';
import { tableOf } from '../support/keys.js';
import { readPage } from '../support/markdown.js';
import { E2E, folderWith, node, ROOT, run, tool, USER_ENV } from '../support/shell.js';

const BENCHMARK = join(E2E, 'database-benchmark');

/** Results in which every table has 100 bytes a row, but for those of these keys. */
const resultsWith = (sizes) =>
  KEYS.flatMap(({ name, columns }) =>
    columns.flatMap(({ storage }) =>
      DATABASE_NAMES.map((database) => ({
        workload: EIGHT_WRITERS.name,
        key: name,
        storage,
        database,
        bytesPerRow: sizes[name] ?? 100,
        rowsPerSecond: 5000,
        hourQueryMs: 2,
      })),
    ),
  );

it('compiles', async () => {
  expect(await node([join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', BENCHMARK])).toBe('');
});

it('meets the size targets on real servers, and leaves no files', async () => {
  const temporary = folderWith();
  chmodSync(temporary, 0o711);
  const printed = await run(tool('tsx'), [join(BENCHMARK, 'main.ts'), '--quick'], {
    env: { ...USER_ENV, TMPDIR: temporary },
  });
  expect(printed.match(/^\w+(?=:)/gm)).toEqual(Array(5).fill('met'));
  expect(readdirSync(temporary).filter((name) => name.startsWith('ids-'))).toEqual([]);
});

it.each([
  [{ UUIDv7: 100, monoton: 90 }, [true, true, true, true, true]],
  [{ UUIDv7: 102, monoton: 90 }, [false, false, false, true, true]],
  [{ UUIDv7: 90, monoton: 100 }, [true, true, true, false, false]],
])("judges %o beside 100 for uuid's v7", (sizes, expected) => {
  expect(judge(resultsWith(sizes)).map(({ isMet }) => isMet)).toEqual(expected);
});

it("lets writers overtake each other, but keeps each one's rows in order", () => {
  const schedule = scheduleOf(EIGHT_WRITERS);
  const isInOrder = (rows) =>
    rows.every((row, at) => at === 0 || row.madeAt >= rows[at - 1].madeAt);
  expect(isInOrder(schedule)).toBe(false);
  const writers = [...new Set(schedule.map(({ writer }) => writer))];
  expect(writers.map((one) => isInOrder(schedule.filter(({ writer }) => writer === one)))).toEqual(
    Array(8).fill(true),
  );
});

describe('the docs', () => {
  it('get a new table, and keep their prose', () => {
    const page = readPage('docs/databases.md');
    const written = withSizeTable(page, resultsWith({ UUIDv7: 12.3 }));
    const withoutTables = (text) => text.replace(/^\|.*\n/gm, '');
    expect(withoutTables(written)).toBe(withoutTables(page));
    expect(tableOf(written)[0]).toMatchObject({ key: 'UUIDv7', MySQL: '12 (12)' });
    expect(() => withSizeTable('# Databases', resultsWith({}))).toThrow('markers');
  });

  it('get a chart with a bar for each timing', () => {
    const results = resultsWith({});
    expect(chart(results, '').match(/<rect class.* width="\d+"/g)).toHaveLength(2 * results.length);
  });
});
