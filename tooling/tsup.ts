import type { Options } from 'tsup';

/** How every library is built: ESM and CommonJS, each with its own types. */
export function library(entry: string[], overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2022',
    dts: true,
    clean: true,
    // Entry points share chunks, so that a class is one class from whichever it is imported.
    splitting: true,
    // Makes Rollup write the CommonJS. The default, Sucrase, turns `?.` and `??` into slow helpers.
    treeshake: true,
    ...overrides,
  };
}

/** Lets types that mention `Symbol.asyncDispose` compile whatever the user's `lib` setting is. */
export const disposableTypes: Options['dts'] = {
  banner: '/// <reference lib="esnext.disposable" />',
};
