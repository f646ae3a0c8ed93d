// The libraries as they were released, built from git history, to run beside today's.
import { cpSync, existsSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { folderWith, ROOT, run } from './shell.js';

/** Every release, oldest first. */
export const RELEASED_COMMITS = ['4dc0535', 'dc38ced', '866b986'];
const RELEASED_COMMIT = RELEASED_COMMITS[0];
const LIBRARIES = ['core', 'short-id', 'pikaid', 'monotonic-id', 'monoton', 'sha3-cache'];

async function extractSources(commit) {
  const cwd = folderWith();
  const archive = join(cwd, 'sources.tar');
  await run('git', ['archive', '--output', archive, `${commit}:packages`, ...LIBRARIES], {
    cwd: ROOT,
  });
  await run('tar', ['-xf', archive, '--exclude=tsconfig.json'], { cwd });
  // The kernel and the workers are generated, with the tools that the checkout has now.
  const tools = join(ROOT, 'packages/sha3-cache/node_modules');
  symlinkSync(tools, join(cwd, 'sha3-cache/node_modules'));
  await run(join(tools, '.bin/tsx'), ['codegen/generate.ts'], { cwd: join(cwd, 'sha3-cache') });
  return cwd;
}

async function buildLibrary(source, target) {
  const { exports } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const entries = Object.values(exports).flatMap((paths) => paths.import ?? []);
  await build({
    entryPoints: entries.map((path) => join(source, 'src', `${basename(path, '.js')}.ts`)),
    outdir: join(target, 'dist'),
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    external: ['@ids/*'],
  });
  cpSync(join(source, 'package.json'), join(target, 'package.json'));
}

/**
 * A project with the released libraries in its `node_modules`, as ES modules without types. It is built
 * on a run's first call.
 */
export async function releasedProject(commit = RELEASED_COMMIT) {
  const project = join(process.env.IDS_E2E_FOLDER, `released-${commit}`);
  if (existsSync(project)) return project;
  const [sources, draft] = [
    await extractSources(commit),
    folderWith({ 'package.json': { type: 'module' } }),
  ];
  for (const name of LIBRARIES) {
    await buildLibrary(join(sources, name), join(draft, 'node_modules/@ids', name));
  }
  try {
    renameSync(draft, project);
  } catch (error) {
    // Another test file may have finished first.
    if (!existsSync(project)) throw error;
  }
  return project;
}

/** The URL of a released entry point, such as `monoton/redis`, for `import()` in any process. */
export async function releasedUrl(entry, commit = RELEASED_COMMIT) {
  const [name, file = 'index'] = entry.split('/');
  const folder = join(await releasedProject(commit), 'node_modules/@ids', name);
  return pathToFileURL(join(folder, 'dist', `${file}.js`)).href;
}

export const importReleased = async (entry, commit = RELEASED_COMMIT) =>
  import(await releasedUrl(entry, commit));
