import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inProject, PACKAGES } from '../support/projects.js';
import { ROOT } from '../support/shell.js';
import { expectMappedStack } from '../support/source-maps.js';

const BUILT_FILES = PACKAGES.flatMap((name) => {
  const dist = join(process.env.IDS_E2E_PROJECT, 'node_modules/@ids', name, 'dist');
  return readdirSync(dist)
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => ({
      name,
      file,
      code: readFileSync(join(dist, file), 'utf8'),
      payload: JSON.parse(readFileSync(join(dist, `${file}.map`), 'utf8')),
    }));
});

/** The name of each function that a built file declares, and the source text that it maps to. */
function mappedFunctions({ code, payload }) {
  const map = new SourceMap(payload);
  return code.split('\n').flatMap((line, at) => {
    // The bundler tells equal names apart with a number. Its own helpers start with `_`.
    const declared = line.match(/^((?:async )?function )([a-z]\w*?)\d*\(/);
    if (!declared) return [];
    const { originalSource, originalLine, originalColumn } = map.findEntry(at, declared[1].length);
    const source = payload.sourcesContent[payload.sources.indexOf(originalSource)];
    return { name: declared[2], found: source.split('\n')[originalLine].slice(originalColumn) };
  });
}

it.each(PACKAGES)('every function of %s maps to its own name in the source', (name) => {
  const functions = BUILT_FILES.filter((built) => built.name === name).flatMap(mappedFunctions);
  expect(functions.length).toBeGreaterThan(10);
  expect(functions.filter(({ name, found }) => !found.startsWith(name))).toEqual([]);
});

it('every built file names its map once, on its last line', () => {
  for (const { file, code } of BUILT_FILES) {
    const fromFirstMention = code.slice(code.indexOf('//# sourceMappingURL='));
    expect(fromFirstMention.trimEnd()).toBe(`//# sourceMappingURL=${file}.map`);
  }
});

it('no map has a path of the machine that built it', () => {
  for (const { payload } of BUILT_FILES) {
    expect(JSON.stringify(payload)).not.toContain(join(ROOT, 'packages'));
    expect(payload.sources.filter((path) => !path.startsWith('../'))).toEqual([]);
  }
});

it('a stack trace points into the TypeScript', () => expectMappedStack(inProject(), '@ids'));
