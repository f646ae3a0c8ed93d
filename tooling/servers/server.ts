// A throwaway server, on a free loopback port.
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync } from 'node:fs';
import { createServer, type Server as Listener } from 'node:net';
import { join } from 'node:path';
import { eventually, folderWith, ROOT, USER_ENV } from './programs.ts';

export interface Server {
  /** Starts it again, on the same port and data. */
  readonly start: () => Promise<void>;
  readonly stop: () => Promise<void>;
}

export interface Database extends Server {
  readonly url: string;
}

interface ServerOptions extends Omit<SpawnOptions, 'signal'> {
  readonly command: string;
  readonly args: readonly (string | number)[];
  readonly ready: () => unknown;
  readonly signal?: NodeJS.Signals;
}

export const HOST = '127.0.0.1';
const NOBODY = 65_534;
/** PostgreSQL and PgBouncer will not run as root. */
export const UNPRIVILEGED: { uid?: number; gid?: number } =
  process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

export function unprivilegedFolder(files?: Record<string, unknown>): string {
  const folder = folderWith(files);
  if (UNPRIVILEGED.uid) chownSync(folder, NOBODY, NOBODY);
  return folder;
}

/** These, and as many above them, lie below the ports that a system gives to outgoing connections. */
const PORTS = { first: 20_000, count: 6000 };

async function listenOn(port: number): Promise<Listener | undefined> {
  const listener = createServer().listen(port, HOST);
  try {
    await once(listener, 'listening');
    return listener.unref();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return undefined;
    throw error;
  }
}

/**
 * A port lies unused until its server starts, and between restarts. If another test took it then, the two
 * would share one server. So this process holds a twin of the port, as a claim that others can see.
 */
export async function freePort(): Promise<number> {
  const port = PORTS.first + randomInt(PORTS.count);
  const probe = (await listenOn(port + PORTS.count)) && (await listenOn(port));
  if (!probe) return freePort();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Starts a server, and waits until `ready` stops throwing. `stop` is a crash, not a shutdown. */
export async function startServer({
  command,
  args,
  ready,
  signal = 'SIGKILL',
  ...options
}: ServerOptions): Promise<Server> {
  let child: ChildProcess;
  let ended: Promise<unknown>;
  async function start(): Promise<void> {
    let log = '';
    child = spawn(command, args.map(String), { env: USER_ENV, ...options });
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (data) => {
        log = (log + data).slice(-4000);
      });
    }
    ended = once(child, 'exit');
    await eventually(() => child.exitCode ?? ready()).catch(() => stop());
    if (child.exitCode !== null || child.signalCode) {
      throw new Error(`${command} did not start:\n${log}`);
    }
  }
  async function stop(): Promise<void> {
    child.kill(signal);
    await ended;
  }
  await start();
  return { start, stop };
}

/** A server that Debian lacks. The PATH is not searched, since the `mysqld` there may be MariaDB. */
export function condaProgram(name: string, environment: string): string {
  const path = join(ROOT, 'packages/e2e/.servers', environment, 'bin', name);
  if (!existsSync(path))
    throw new Error(`${path} is missing: .ci/run installs it from conda-forge`);
  return path;
}
