import { userInfo } from 'node:os';
import mysql from 'mysql2/promise';
import { folderWith, locate, run } from './programs.ts';
import { condaProgram, type Database, freePort, HOST, startServer } from './server.ts';

interface Flavour {
  readonly command: string;
  readonly initialise: (flags: readonly string[]) => Promise<unknown>;
  readonly serverFlags: readonly string[];
}

/** Starts MySQL or MariaDB with an empty database, on the data that `initialise` has written. */
async function startMySqlFamily({ command, initialise, serverFlags }: Flavour): Promise<Database> {
  const [cwd, port] = [folderWith(), await freePort()];
  const flags = ['--no-defaults', `--datadir=${cwd}/data`, `--user=${userInfo().username}`];
  await initialise(flags);
  const serverUrl = `mysql://root@${HOST}:${port}`;
  const server = await startServer({
    command,
    args: [
      ...flags,
      `--bind-address=${HOST}`,
      `--port=${port}`,
      `--socket=${cwd}/socket`,
      ...serverFlags,
    ],
    async ready() {
      const client = await mysql.createConnection(serverUrl);
      await client.query('CREATE DATABASE IF NOT EXISTS test').finally(() => client.end());
    },
  });
  return { ...server, url: `${serverUrl}/test` };
}

export function startMariaDb(): Promise<Database> {
  return startMySqlFamily({
    command: locate('mariadbd'),
    initialise: (flags) =>
      run(locate('mariadb-install-db'), [...flags, '--auth-root-authentication-method=normal']),
    serverFlags: ['--character-set-server=utf8mb4'],
  });
}

export function startMySql(...serverFlags: string[]): Promise<Database> {
  const command = condaProgram('mysqld', 'mysql');
  return startMySqlFamily({
    command,
    initialise: (flags) => run(command, [...flags, '--initialize-insecure']),
    // The X protocol would listen on a fixed port of every interface.
    serverFlags: ['--mysqlx=OFF', ...serverFlags],
  });
}
