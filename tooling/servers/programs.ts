// Running programs as a user would, for the end-to-end tests and the database benchmark.
import { type ExecFileOptions, execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT: string = join(fileURLToPath(import.meta.url), '../../..');

// Set by pnpm and vitest. With them, a project would find the checkout's packages and settings.
const OURS = [
  /^(NODE_PATH|NODE_ENV|INIT_CWD|VITEST.*)$/,
  /^npm_(package_.*|lifecycle_.*|execpath|command|config_user_agent)$/,
  // In a workflow, these would tell a packed README and npm that a test is a real release.
  /^(GITHUB|ACTIONS)_/,
  // Inside a script, pnpm turns off the install that a new clone relies on.
  /^p?npm_config_verify_deps_before_run$/,
];
const isOurs = (name: string): boolean => OURS.some((pattern) => pattern.test(name));

export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name))),
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
  DO_NOT_TRACK: '1',
  CHECKPOINT_DISABLE: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  PRISMA_HIDE_UPDATE_MESSAGE: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  YARN_ENABLE_TELEMETRY: '0',
  npm_config_update_notifier: 'false',
};

/** Resolves to a command's standard output. If it fails, the error has all that it printed. */
export function run(
  command: string,
  args: readonly string[],
  { input = '', ...options }: ExecFileOptions & { input?: string } = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    const settings = { env: USER_ENV, maxBuffer: 2 ** 30, timeout: 390_000, ...options };
    const child = execFile(command, args, settings, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${String(stdout).slice(-4000)}`));
      else resolve(stdout as string);
    });
    child.stdin?.on('error', () => {}).end(input);
  });
}

/** A system program's path. One that is missing fails the test: nothing here is ever skipped. */
export function locate(name: string, ...otherFolders: string[]): string {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', ...otherFolders];
  const path = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!path) throw new Error(`${name} is not installed: .ci/run lists the Debian packages`);
  return path;
}

/** A new folder outside the checkout, holding these files. It lasts until the run ends. */
export function folderWith(
  files: Record<string, unknown> = {},
  parent: string = process.env.IDS_E2E_FOLDER as string,
): string {
  const folder = mkdtempSync(join(parent, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** Calls `attempt` until it stops throwing, for up to a minute. */
export async function eventually<Result>(attempt: () => Result): Promise<Awaited<Result>> {
  for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
