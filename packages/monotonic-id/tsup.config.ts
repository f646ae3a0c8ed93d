import { resolve } from 'node:path';
import { library } from '../../tooling/tsup.js';

const BUN_WRITER = resolve('src/uuid/writer-on-bun.ts');

export default [
  library(['src/index.ts'], { clean: ['!bun.*'] }),
  // A build of its own, so that no browser's bundle carries Bun's writer.
  library([], {
    entry: { bun: 'src/index.ts' },
    format: 'esm',
    dts: false,
    clean: false,
    esbuildPlugins: [
      {
        name: 'writer-for-bun',
        setup: (build) =>
          build.onResolve({ filter: /\/writer\.js$/ }, ({ importer }) =>
            importer === BUN_WRITER ? undefined : { path: BUN_WRITER },
          ),
      },
    ],
  }),
];
