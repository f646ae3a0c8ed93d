import type { Options } from 'tsup';

// Exports are annotated, so declarations need no checker, and take a third of the time without it.
// `pnpm typecheck` does the checking.
const DECLARATIONS = {
  compilerOptions: { noCheck: true, types: [], lib: ['es2023', 'esnext.disposable'] },
};

/** How every library is built: ESM and CommonJS, each with its own types. */
export function library(entry: string[], overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2022',
    dts: DECLARATIONS,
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
  ...DECLARATIONS,
  banner: '/// <reference lib="esnext.disposable" />',
};
