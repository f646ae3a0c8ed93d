// Starts run.ts on Node 24, which has an optimised SQLite built in, and removes the servers' files.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { E2E, tool } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'ids-databases-'));
try {
  // PostgreSQL will not run as root, and must be able to reach its own folder.
  chmodSync(folder, 0o711);
  const program = join(E2E, 'database-benchmark/run.ts');
  const child = spawn(tool('node'), ['--import=tsx', program, ...process.argv.slice(2)], {
    cwd: E2E,
    stdio: 'inherit',
    env: { ...process.env, IDS_E2E_FOLDER: folder },
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill());
  const [status] = await once(child, 'exit');
  process.exitCode = status ?? 1;
} finally {
  rmSync(folder, { recursive: true });
}
