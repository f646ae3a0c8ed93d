// Builds what is out of date, in silence unless that fails, and then is the `ids` command.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const build = spawnSync(process.execPath, [turbo, 'run', 'build', '--filter=@ids/cli'], {
  cwd: new URL('..', import.meta.url),
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  stdio: ['ignore', 'pipe', 'pipe'],
  encoding: 'utf8',
});
if (build.status !== 0) {
  console.error(build.error?.message ?? build.stdout + build.stderr);
  process.exit(2);
}

// pnpm passes on the `--` that npm users put before a script's arguments.
if (process.argv[2] === '--') process.argv.splice(2, 1);
// It also runs scripts from the root, where a relative --file would not be found.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../packages/cli/bin/ids.js');
