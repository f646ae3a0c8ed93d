import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

// Exports are annotated, so declarations need no checker, and take a third of the time without it.
// `pnpm typecheck` does the checking.
const DECLARATIONS = {
  compilerOptions: { noCheck: true, types: [], lib: ['es2023', 'esnext.disposable'] },
};

/** How every library is built: ESM and CommonJS, each with its own types. `finish.js` follows. */
export function library(entry: string[], overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2022',
    dts: DECLARATIONS,
    sourcemap: true,
    clean: true,
    // One file for each entry point, since every further file delays the first ID.
    splitting: false,
    // Makes Rollup write the CommonJS. The default, Sucrase, turns `?.` and `??` into slow helpers.
    treeshake: true,
    ...overrides,
  };
}

/**
 * Builds the `index.ts` entry point, a list of re-exports, so that it takes them all from another
 * entry point. That one then holds all the code, and whoever imports it loads a single file.
 */
export function indexReexports(otherEntry: string): Plugin {
  const AS_ENTRY = '?entry';
  return {
    name: 'index-reexports',
    setup(build) {
      const target = `./${otherEntry}${build.initialOptions.outExtension?.['.js']}`;
      // The suffix tells the entry point from the same file as the other entry point imports it.
      build.onResolve({ filter: /index\.ts$/ }, ({ kind, path, resolveDir }) =>
        kind === 'entry-point' ? { path: resolve(resolveDir, path), suffix: AS_ENTRY } : undefined,
      );
      build.onLoad({ filter: /index\.ts$/ }, ({ path, suffix }) => {
        if (suffix !== AS_ENTRY) return undefined;
        const contents = readFileSync(path, 'utf8').replace(/from '\.[^']+'/g, `from '${target}'`);
        return { contents, loader: 'ts' };
      });
      // Any further entry point imports that one too, and holds no copy of it.
      build.onResolve({ filter: /^\./ }, ({ path }) =>
        [target, `./${otherEntry}.js`].includes(path)
          ? { path: target, external: true }
          : undefined,
      );
    },
  };
}
