import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { inProject, SCHEMES } from './projects.js';
import { program, ROOT } from './shell.js';

export const THREADS = { engine: 'threads', kernel: 'wasm-simd', workerFailures: 0 };

const vectorsOf = (scheme, name = scheme, folder = 'test/vectors') => [
  name,
  JSON.parse(readFileSync(join(ROOT, 'packages', scheme, folder, `${name}.json`), 'utf8')).cases,
];

/** A folder beside the installed tarballs, with the shared checks and a `main.js` that runs them. */
export function checksFolder(files = {}) {
  const vectors = [
    ...SCHEMES.map((scheme) => vectorsOf(scheme)),
    vectorsOf('sha3-cache', 'sip-hash'),
    vectorsOf('opaque', 'opaque', 'vectors'),
  ];
  return inProject({
    'checks.js': readFileSync(program('checks.js'), 'utf8'),
    'vectors.js': `export default ${JSON.stringify(Object.fromEntries(vectors))};`,
    'main.js': `
      import { runChecks } from './checks.js';
      runChecks().then((result) => console.log(JSON.stringify(result)));`,
    ...files,
  });
}

/** One minified file. */
export async function bundle(folder, options = {}) {
  const defaults = {
    entryPoints: [join(folder, 'main.js')],
    bundle: true,
    minify: true,
    format: 'esm',
  };
  const { outputFiles, warnings } = await build({
    ...defaults,
    ...options,
    write: false,
    logLevel: 'silent',
  });
  if (warnings.length > 0) throw new Error(warnings[0].text);
  return outputFiles[0].text;
}
