import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { locate, run } from './programs.ts';
import {
  condaProgram,
  type Database,
  freePort,
  HOST,
  startServer,
  UNPRIVILEGED,
  unprivilegedFolder,
} from './server.ts';

export function postgresProgram(name: string, conda: string | undefined): string {
  if (conda) return condaProgram(name, conda);
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian) : [];
  return locate(name, ...versions.map((version) => join(debian, version, 'bin')));
}

/** Starts PostgreSQL on the data that a program, given these arguments, has written. */
export async function startPostgresAfter(
  program: string,
  args: readonly string[],
  { conda, serverFlags = [] }: { conda?: string; serverFlags?: readonly string[] } = {},
): Promise<Database> {
  const [cwd, port] = [unprivilegedFolder(), await freePort()];
  await run(postgresProgram(program, conda), ['-D', 'data', '--no-sync', ...args], {
    cwd,
    ...UNPRIVILEGED,
  });
  const url = `postgres://postgres@${HOST}:${port}/postgres`;
  const server = await startServer({
    command: postgresProgram('postgres', conda),
    args: ['-D', 'data', '-h', HOST, '-p', port, '-k', '', ...serverFlags],
    signal: 'SIGQUIT',
    cwd,
    ...UNPRIVILEGED,
    ready: () => querySql(url, 'SELECT 1'),
  });
  return { ...server, url };
}

/** Runs SQL on a connection of its own, and resolves to the rows. */
export async function querySql(url: string, text: string, values?: unknown[]): Promise<unknown[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export const INIT_FLAGS: readonly string[] = [
  '-U',
  'postgres',
  '-A',
  'trust',
  '-E',
  'UTF8',
  '--locale=C',
];

export const startPostgres18 = (...serverFlags: string[]): Promise<Database> =>
  startPostgresAfter('initdb', INIT_FLAGS, { conda: 'postgresql-18', serverFlags });
