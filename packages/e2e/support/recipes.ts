// What the tests of docs/orms.md share.
import * as pikaid from '@ids/pikaid';
import * as shortId from '@ids/short-id';
import { expect } from 'vitest';
import { blocksOf, readPage, sectionOf } from './markdown.js';

export const recipeOf = (heading, language) =>
  blocksOf(sectionOf(readPage('docs/orms.md'), heading), language);

export const eventId = pikaid.createScheme();
export const traceId = shortId.createScheme({ ordered: true });

/** Expects this many rows of good IDs, which the database has sorted by `trace`. */
export function expectEvents(rows, count) {
  expect(new Set(rows.map(({ id }) => id).filter(eventId.isValid)).size).toBe(count);
  const traces = rows.map(({ trace }) => trace);
  expect(new Set(traces.filter(traceId.isValid)).size).toBe(count);
  expect(traces).toEqual(traces.toSorted());
}

/** Source that compiles only if the fields of this row type keep their brands. */
export const brandCheck = (row, key = 'id') => `
  type Row = ${row};
  export const brandsOf = (row: Row): [pikaid.Pikaid, shortId.ShortIdText] => [row.${key}, row.trace];
  // @ts-expect-error: the type is not any
  export const asNumber = (row: Row): number => row.${key};`;
