// What the tests of docs/orms.md share.
import { expect } from 'vitest';
import { blocksOf, readPage, sectionOf } from './markdown.js';

export const recipeOf = (heading, language) =>
  blocksOf(sectionOf(readPage('docs/orms.md'), heading), language)[0];

/** Expects this many different IDs of a scheme, in ascending order. */
export function expectIds(ids, scheme, count) {
  expect(new Set(ids.filter(scheme.isValid)).size).toBe(count);
  expect(ids).toEqual(ids.toSorted());
}

/** Source to put after a recipe. It compiles only if the first type is that of the second's IDs. */
export const typeCheck = (name, actual, expected) => `
  export const ${name}IsTyped = (id: ${actual}): ${expected} => id;
  // @ts-expect-error: the type is not any
  export const ${name}IsNoNumber = (id: ${actual}): number => id;`;
