// A program that compiled with a release's types compiles with today's.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { typecheck } from '../support/projects.js';
import { addDeclarations, onRelease, onToday } from '../support/released.js';
import { program } from '../support/shell.js';

const NAMES = ['doubles.ts', 'wrappers.ts', 'column-wrappers.ts'];
const FILES = Object.fromEntries(NAMES.map((name) => [name, readFileSync(program(name), 'utf8')]));

// Drizzle's own declarations do not pass a strict check.
const compile = (cwd) => typecheck(cwd, '--module', 'nodenext', '--skipLibCheck', ...NAMES);

it.each([
  ['b4606e6', { withTodaysCore: false }],
  ["b4606e6 on today's core", { withTodaysCore: true }],
])('doubles, mocks and wrappers compile with %s', async (_, options) => {
  const cwd = await onRelease('b4606e6', FILES, options);
  await addDeclarations('b4606e6', cwd);
  expect(await compile(cwd)).toBe('');
});

it("doubles, mocks and wrappers compile with today's packages", async () => {
  expect(await compile(onToday(FILES))).toBe('');
});
