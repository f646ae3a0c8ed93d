// The ids command of each release and of today, as functions.
import { join } from 'node:path';
import { commandFunction } from '../../../tooling/command-function.js';
import { releasedProject } from './released.js';
import { folderWith, ROOT, run } from './shell.js';

/** Today's command, as it is installed. */
export function currentCommand() {
  return commandFunction(join(process.env.IDS_E2E_PROJECT, 'node_modules/@ids/cli/dist/main.js'));
}

/** A release's command, on the libraries that were released with it. */
export async function releasedCommand(commit) {
  const cwd = folderWith();
  const archive = join(cwd, 'sources.tar');
  await run('git', ['archive', '--output', archive, `${commit}:packages/cli`, 'src'], {
    cwd: ROOT,
  });
  await run('tar', ['-xf', archive], { cwd });
  const libraries = join(await releasedProject(commit), 'node_modules');
  const nodePaths = [libraries, join(ROOT, 'packages/cli/node_modules')];
  return commandFunction(join(cwd, 'src/main.ts'), nodePaths);
}
