// The runtimes that the cases run on. All but this Node and Chromium come from npm, by way of
// packages/e2e, which also has the tools that would make the workspace slow to install.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

export type RuntimeName = 'Node 20' | 'Node 26' | 'Bun' | 'Deno' | 'Chromium';

/** The one that runs the suite, and the only one with the cases that need a server or threads. */
export const HOME: RuntimeName = 'Node 20';

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const toolPath = (path: string): string => fromHere(`../../packages/e2e/node_modules/${path}`);

export function requireTool<Tool>(name: string): Tool {
  return createRequire(fromHere('../../packages/e2e/package.json'))(name);
}

const CHILD = fromHere('child.js');

/** The command that runs a probe on each runtime. The probe's name and arguments follow. */
export const COMMANDS: Record<RuntimeName, readonly string[]> = {
  'Node 20': [process.execPath, '--no-deprecation', CHILD],
  'Node 26': [toolPath('node-26/bin/node'), '--no-deprecation', CHILD],
  Bun: [toolPath('bun/bin/bun.exe'), '--no-install', CHILD],
  Deno: [toolPath('deno/deno'), 'run', '--allow-all', '--cached-only', '--no-lock', CHILD],
  Chromium: [process.execPath, CHILD],
};

export const RUNTIMES = Object.keys(COMMANDS) as RuntimeName[];
