// The libraries as they were released, built from git history, to run beside today's.
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';
import { inProject, SCHEMES } from './projects.js';
import { dependency, folderWith, ROOT, run } from './shell.js';
import { copyInstall } from './with-tools.js';

/** Every release, oldest first. */
export const RELEASED_COMMITS = ['4dc0535', 'dc38ced', '866b986', 'b4606e6'];
const RELEASED_COMMIT = RELEASED_COMMITS[0];

/** The releases from `commit` on. */
export const releasesSince = (commit) => RELEASED_COMMITS.slice(RELEASED_COMMITS.indexOf(commit));
export const releasesBefore = (commit) =>
  RELEASED_COMMITS.slice(0, RELEASED_COMMITS.indexOf(commit));

function librariesOf(commit) {
  const addOns = releasesSince('b4606e6').includes(commit) ? ['drizzle', 'opaque'] : [];
  return ['core', ...SCHEMES, ...addOns];
}

function linkDrizzle(project) {
  symlinkSync(dependency('drizzle-orm'), join(project, 'node_modules/drizzle-orm'));
}

async function extractSources(commit) {
  const cwd = folderWith();
  const archive = join(cwd, 'sources.tar');
  await run('git', ['archive', '--output', archive, `${commit}:packages`, ...librariesOf(commit)], {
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
    external: ['@ids/*', 'drizzle-orm'],
    nodePaths: [join(ROOT, 'packages/opaque/node_modules')],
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
  for (const name of librariesOf(commit)) {
    await buildLibrary(join(sources, name), join(draft, 'node_modules/@ids', name));
  }
  linkDrizzle(draft);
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

/** A folder with these files and today's packages, beside Drizzle. */
export function onToday(files) {
  const cwd = inProject(files);
  copyInstall(cwd);
  linkDrizzle(cwd);
  return cwd;
}

/** A folder with these files and a release's packages. What it lacks is found one folder up, among today's. */
export async function onRelease(commit, files, { withTodaysCore = false } = {}) {
  const cwd = inProject(files);
  cpSync(join(await releasedProject(commit), 'node_modules'), join(cwd, 'node_modules'), {
    recursive: true,
    filter: (path) => !(withTodaysCore && path.endsWith('@ids/core')),
  });
  return cwd;
}

/** Writes the types of the released packages that are installed in `cwd`, one file for each source file. */
export async function addDeclarations(commit, cwd) {
  const [sources, installed] = [folderWith(), join(cwd, 'node_modules/@ids')];
  const folders = readdirSync(installed).map((name) => `${name}/src`);
  const extract = `git archive ${commit}:packages ${folders.join(' ')} | tar -xC ${sources}`;
  await run('sh', ['-c', extract], { cwd: ROOT });
  const program = ts.createProgram(ts.sys.readDirectory(sources, ['.ts']), {
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    target: ts.ScriptTarget.ESNext,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: [],
  });
  program.emit(undefined, (path, text) =>
    ts.sys.writeFile(join(installed, relative(sources, path).replace('/src/', '/dist/')), text),
  );
}
