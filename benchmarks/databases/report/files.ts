// Where the results go.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../../../tooling/servers/programs.ts';
import { fillIn } from '../../src/report/markdown.ts';
import type { Result } from '../results.ts';
import { chart } from './chart.ts';
import { allTables, sizeTable } from './tables.ts';

function settingOf(versions: readonly string[]): string {
  return `${versions.join(', ')}; ${availableParallelism()} cores of ${cpus()[0].model}`;
}

/** Writes every figure to a file that git ignores, and returns its path. */
export function writeReport(results: readonly Result[], versions: readonly string[]): string {
  const path = join(ROOT, '.reports/databases.md');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `# Keys in databases\n\n${settingOf(versions)}\n\n${allTables(results)}\n`);
  return path;
}

export function withSizeTable(page: string, results: readonly Result[]): string {
  return fillIn(page, 'sizes', sizeTable(results));
}

export function writeDocs(results: readonly Result[], versions: readonly string[]): void {
  const page = join(ROOT, 'docs/databases.md');
  writeFileSync(page, withSizeTable(readFileSync(page, 'utf8'), results));
  writeFileSync(join(ROOT, 'docs/databases.svg'), chart(results, settingOf(versions)));
}

export function writeTable(path: string, marker: string, table: string): void {
  const page = join(ROOT, path);
  writeFileSync(page, fillIn(readFileSync(page, 'utf8'), marker, table));
}
