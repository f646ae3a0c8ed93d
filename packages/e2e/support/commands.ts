// The ids command of each release and of today. A process for each of a thousand runs would take
// minutes, so each command is bundled into a function, and every run gets a new copy and its own `process`.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { build } from 'esbuild';
import { releasedProject } from './released.js';
import { folderWith, ROOT, run } from './shell.js';

const require = createRequire(import.meta.url);

/** A function cannot await at its top, so the entry point exports what it waited for. */
const exportTheRun = (main) => ({
  name: 'export-the-run',
  setup({ onLoad }) {
    onLoad({ filter: /main\.[jt]s$/ }, ({ path }) => {
      if (!path.endsWith(main)) return undefined;
      const contents = readFileSync(path, 'utf8').replace(/^await run/m, 'export const done = run');
      return { contents, loader: 'ts' };
    });
  },
});

function outputStream(fd) {
  return {
    fd,
    text: '',
    on() {},
    write(data, written) {
      this.text += data;
      written?.();
      return true;
    },
  };
}

class Exit extends Error {}

function processFor(args, input) {
  const own = {
    argv: ['node', 'ids', ...args],
    stdin: Readable.from([Buffer.from(input)]),
    stdout: outputStream(1),
    stderr: outputStream(2),
    exitCode: 0,
    exit(status = own.exitCode) {
      own.exitCode = status;
      throw new Exit();
    },
  };
  return new Proxy(own, { get: (_, name) => (name in own ? own : process)[name] });
}

async function load(folder, main, nodePaths) {
  const { outputFiles } = await build({
    entryPoints: [join(folder, main)],
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    nodePaths,
    define: { VERSION: '"0"' },
    plugins: [exportTheRun(main)],
  });
  const start = new Function('module', 'require', 'process', outputFiles[0].text);

  return async (args, input = '') => {
    const [module, own] = [{}, processFor(args, input)];
    start(module, (name) => (name === 'node:process' ? own : require(name)), own);
    await module.exports.done.catch((error) => {
      if (!(error instanceof Exit)) throw error;
    });
    const lines = own.stdout.text.split('\n').slice(0, -1);
    return { status: own.exitCode, lines, stderr: own.stderr.text };
  };
}

/** Today's command, as it is installed. It resolves to a run's status, lines and standard error. */
export function currentCommand() {
  return load(join(process.env.IDS_E2E_PROJECT, 'node_modules/@ids/cli'), 'dist/main.js');
}

/** The same for a release, on the libraries that were released with it. */
export async function releasedCommand(commit) {
  const cwd = folderWith();
  const archive = join(cwd, 'sources.tar');
  await run('git', ['archive', '--output', archive, `${commit}:packages/cli`, 'src'], {
    cwd: ROOT,
  });
  await run('tar', ['-xf', archive], { cwd });
  const libraries = join(await releasedProject(commit), 'node_modules');
  return load(cwd, 'src/main.ts', [libraries, join(ROOT, 'packages/cli/node_modules')]);
}
