import { readFileSync } from 'node:fs';
import { library } from '../../tooling/tsup.js';

const nobleLicence = readFileSync('node_modules/@noble/hashes/LICENSE', 'utf8');

// The fallback hash is copied in. @noble/hashes is ESM only, which Jest cannot require, and loading its
// files would delay every program's first ID.
export default library(['src/index.ts', 'src/sip-hash.ts'], {
  noExternal: ['@noble/hashes'],
  banner: { js: `/* This build includes code from @noble/hashes.\n\n${nobleLicence}*/` },
});
