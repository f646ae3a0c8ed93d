import { appendFileSync, readFileSync } from 'node:fs';
import { library } from '../../tooling/tsup.js';

const licenceOf = (name: string): string =>
  `\n/*! @noble/${name}\n${readFileSync(`node_modules/@noble/${name}/LICENSE`, 'utf8')}*/`;

// noble has no CommonJS build, and Jest cannot require an ES module. So our CommonJS build holds the
// parts of it that we use, and their licence.
export default library(['src/index.ts'], {
  esbuildOptions(options) {
    if (options.outExtension?.['.js'] !== '.cjs') options.external = ['@noble/*'];
  },
  onSuccess: async () =>
    appendFileSync('dist/index.cjs', ['ciphers', 'hashes'].map(licenceOf).join('')),
  noExternal: [/^@noble\//],
});
