import { indexReexports, library } from '../../tooling/tsup.js';

// The schemes import `internal`, so that is the file which holds all of core.
export default library(['src/index.ts', 'src/internal.ts', 'src/testing.ts'], {
  esbuildPlugins: [indexReexports('internal')],
});
