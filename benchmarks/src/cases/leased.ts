// A generator with a real lease. `next()` never talks to the server, so Redis runs only for the claim.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type LeasedMonoton, leaseNode, type RedisClient } from '@ids/monoton/redis';
import { requireTool } from '../runtimes.js';

interface Client extends RedisClient {
  on(event: 'error', listener: () => void): void;
  disconnect(): void;
}

const DAY_MS = 86_400_000;

export async function leaseForADay(): Promise<LeasedMonoton> {
  const cwd = mkdtempSync(join(tmpdir(), 'ids-'));
  const path = join(cwd, 'socket');
  const server = spawn('redis-server', ['--port', '0', '--unixsocket', path, '--save', ''], {
    cwd,
    stdio: 'ignore',
  });
  const { Redis } = requireTool<{ Redis: new (path: string) => Client }>('ioredis');
  const client = new Redis(path);
  // It tries again until the server has started.
  client.on('error', () => {});
  try {
    return await leaseNode(client, { ttlMs: DAY_MS });
  } finally {
    client.disconnect();
    server.kill('SIGKILL');
    rmSync(cwd, { recursive: true });
  }
}
