import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

/** Builds what is out of date of these packages, in silence. If that fails, says why and exits. */
export function buildQuietly(packages) {
  const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
  const filters = packages.map((name) => `--filter=${name}`);
  const build = spawnSync(process.execPath, [turbo, 'run', 'build', ...filters], {
    cwd: new URL('..', import.meta.url),
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (build.status !== 0) {
    console.error(build.error?.message ?? build.stdout + build.stderr);
    process.exit(2);
  }
}
