// What the tests of docs/orms.md share.
import { createScheme, withPrefix } from '@ids/monotonic-id';
import * as shortId from '@ids/short-id';
import { expect } from 'vitest';
import { blocksOf, readPage, sectionOf } from './markdown.js';

export const recipeOf = (heading, language) =>
  blocksOf(sectionOf(readPage('docs/orms.md'), heading), language);

/** The scheme of each field. */
export const BARE = {
  id: createScheme({ form: 'uuidv7' }),
  trace: shortId.createScheme({ ordered: true }),
};
export const PREFIXED = { id: withPrefix('evt', BARE.id), trace: withPrefix('trc', BARE.trace) };

/** Expects this many rows, whose field holds different, valid IDs in ascending order. */
export function expectIds(rows, field, schemes, count) {
  const ids = rows.map((row) => row[field]);
  expect(new Set(ids.filter(schemes[field].isValid)).size).toBe(count);
  expect(ids).toEqual(ids.toSorted());
}

/** Source to put after a recipe. It compiles only if these fields have their schemes' types. */
export function typeCheck(row, fields = ['id', 'trace']) {
  const checks = fields.map((field) => {
    const scheme = field === 'trace' ? 'traceId' : 'eventId';
    return `
      export const ${field}Of = (row: Row): ReturnType<typeof ${scheme}.generate> => row.${field};
      // @ts-expect-error: the type is not any
      export const ${field}AsNumber = (row: Row): number => row.${field};`;
  });
  return `type Row = ${row};${checks.join('')}`;
}
