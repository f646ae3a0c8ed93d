import { readFileSync } from 'node:fs';
import { library } from '../../tooling/tsup.js';

const entries = ['src/index.ts', 'src/sip-hash.ts'];
const nobleLicence = readFileSync('node_modules/@noble/hashes/LICENSE', 'utf8');

// Both builds write to one folder at once, so each spares the other's files when it cleans.
export default [
  library(entries, { format: 'esm', clean: ['!**/*.cjs', '!**/*.d.cts'] }),
  library(entries, {
    format: 'cjs',
    clean: ['!**/*.js', '!**/*.d.ts'],
    // @noble/hashes is ESM only, which Jest cannot require, so CommonJS gets a copy.
    noExternal: ['@noble/hashes'],
    banner: { js: `/* This build includes code from @noble/hashes.\n\n${nobleLicence}*/` },
  }),
];
