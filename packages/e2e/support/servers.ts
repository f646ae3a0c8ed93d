// Throwaway servers, each on a free loopback port.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { E2E, eventually, folderWith, locate, run, USER_ENV } from './shell.js';

export const HOST = '127.0.0.1';
const NOBODY = 65_534;
/** PostgreSQL and PgBouncer will not run as root. */
const UNPRIVILEGED = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

function unprivilegedFolder(files) {
  const folder = folderWith(files);
  if (UNPRIVILEGED.uid) chownSync(folder, NOBODY, NOBODY);
  return folder;
}

export async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a server, and waits until `ready` stops throwing. `stop` is a crash, not a shutdown. */
export async function startServer({ command, args, ready, signal = 'SIGKILL', ...options }) {
  let child;
  let ended;
  async function start() {
    let log = '';
    child = spawn(command, args, { env: USER_ENV, ...options });
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => {
        log = (log + data).slice(-4000);
      });
    }
    ended = once(child, 'exit');
    await eventually(() => child.exitCode ?? ready()).catch(() => stop());
    if (child.exitCode !== null || child.signalCode) {
      throw new Error(`${command} did not start:\n${log}`);
    }
  }
  async function stop() {
    child.kill(signal);
    await ended;
  }
  await start();
  return { start, stop };
}

function postgresProgram(name, conda) {
  if (conda) return condaProgram(name, conda);
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian) : [];
  return locate(name, ...versions.map((version) => join(debian, version, 'bin')));
}

/** Starts PostgreSQL on the data that a program, given these arguments, has written. */
async function startPostgresAfter(program, args, { conda, serverFlags = [] } = {}) {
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
export async function querySql(url, text, values) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

const INIT_FLAGS = ['-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C'];

/** The tests kill servers, never the machine, so a write is safe before it reaches the disk. */
const NO_FSYNC = { postgres: { serverFlags: ['-c', 'fsync=off'] }, redis: ['--appendfsync', 'no'] };

export const startPostgres = (...initFlags) =>
  startPostgresAfter('initdb', [...INIT_FLAGS, ...initFlags], NO_FSYNC.postgres);

export const startPostgres18 = (...serverFlags) =>
  startPostgresAfter('initdb', INIT_FLAGS, { conda: 'postgresql-18', serverFlags });

/** Starts a copy of `primary` that streams from it, and that its commits then wait for. */
export async function startSynchronousStandby(primary) {
  const flags = ['-d', primary.url, '--write-recovery-conf', '--checkpoint=fast'];
  const standby = await startPostgresAfter('pg_basebackup', flags, NO_FSYNC.postgres);
  await querySql(primary.url, "ALTER SYSTEM SET synchronous_standby_names = '*'");
  await querySql(primary.url, 'SELECT pg_reload_conf()');
  await eventually(async () => {
    const found = await querySql(
      primary.url,
      "SELECT FROM pg_stat_replication WHERE sync_state = 'sync'",
    );
    if (found.length === 0) throw new Error('no synchronous standby');
  });
  return { ...standby, promote: () => querySql(standby.url, 'SELECT pg_promote()') };
}

/** Starts PgBouncer in front of `server`, in transaction mode and otherwise with its defaults. */
export async function startPgBouncer(server) {
  const port = await freePort();
  const settings = [
    '[databases]',
    `* = host=${HOST} port=${new URL(server.url).port}`,
    '[pgbouncer]',
    'pool_mode = transaction',
    `listen_addr = ${HOST}`,
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = trust',
    'auth_file = users.txt',
  ];
  const url = `postgres://postgres@${HOST}:${port}/postgres`;
  const pooler = await startServer({
    command: locate('pgbouncer'),
    args: ['pgbouncer.ini'],
    cwd: unprivilegedFolder({
      'pgbouncer.ini': settings.join('\n'),
      'users.txt': '"postgres" ""\n',
    }),
    ...UNPRIVILEGED,
    ready: () => querySql(url, 'SELECT 1'),
  });
  return { ...pooler, url };
}

export const redisCli = (port, ...args) =>
  run(locate('redis-cli'), ['-e', '-h', HOST, '-p', port, ...args]);

export const startRedis = (...flags) => startRedisFamily(locate('redis-server'), flags);
export const startRedis6 = (...flags) =>
  startRedisFamily(condaProgram('redis-server', 'redis-6'), flags);
export const startValkey = (...flags) =>
  startRedisFamily(condaProgram('valkey-server', 'valkey'), flags);

async function startRedisFamily(command, flags) {
  const port = await freePort();
  const server = await startServer({
    command,
    args: [
      '--bind',
      HOST,
      '--port',
      port,
      '--save',
      '',
      '--appendonly',
      'yes',
      ...NO_FSYNC.redis,
      ...flags,
    ],
    cwd: folderWith(),
    ready: () => redisCli(port, 'DBSIZE'),
  });
  return { ...server, port, url: `redis://${HOST}:${port}` };
}

const startClusterNode = async () =>
  startRedis('--cluster-enabled', 'yes', '--cluster-port', await freePort());

const untilClustered = ({ port }) =>
  eventually(async () => {
    const info = await redisCli(port, 'CLUSTER', 'INFO');
    if (!info.includes('state:ok')) throw new Error('no cluster');
  });

/** A cluster whose one node has every slot, so that one proxy can stand in front of it all. */
export async function startOneNodeCluster() {
  const node = await startClusterNode();
  await redisCli(node.port, 'CONFIG', 'SET', 'cluster-announce-ip', HOST);
  await redisCli(node.port, 'CLUSTER', 'ADDSLOTSRANGE', 0, 16_383);
  await untilClustered(node);
  /** Tells clients that the node is at this proxy. */
  const announce = ({ url }) =>
    redisCli(node.port, 'CONFIG', 'SET', 'cluster-announce-port', new URL(url).port);
  return { ...node, announce };
}

export async function startRedisCluster() {
  const nodes = [];
  while (nodes.length < 3) nodes.push(await startClusterNode());
  const addresses = nodes.map(({ port }) => `${HOST}:${port}`);
  await run(locate('redis-cli'), ['--cluster', 'create', ...addresses, '--cluster-yes']);
  await Promise.all(nodes.map(untilClustered));
  return { url: nodes[0].url, stop: () => Promise.all(nodes.map(({ stop }) => stop())) };
}

/** A server that Debian lacks. The PATH is not searched, since the `mysqld` there may be MariaDB. */
function condaProgram(name, environment) {
  const path = join(E2E, '.servers', environment, 'bin', name);
  if (!existsSync(path))
    throw new Error(`${path} is missing: .ci/run installs it from conda-forge`);
  return path;
}

/** Starts MySQL or MariaDB with an empty database, on the data that `initialise` has written. */
async function startMySqlFamily({ command, initialise, serverFlags }) {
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

export function startMariaDb() {
  return startMySqlFamily({
    command: locate('mariadbd'),
    initialise: (flags) =>
      run(locate('mariadb-install-db'), [...flags, '--auth-root-authentication-method=normal']),
    serverFlags: ['--character-set-server=utf8mb4'],
  });
}

export function startMySql(...serverFlags) {
  const command = condaProgram('mysqld', 'mysql');
  return startMySqlFamily({
    command,
    initialise: (flags) => run(command, [...flags, '--initialize-insecure']),
    // The X protocol would listen on a fixed port of every interface.
    serverFlags: ['--mysqlx=OFF', ...serverFlags],
  });
}

export async function startMongoDb() {
  // Loaded here, since few of the tests that start a server need it.
  const { default: mongoose } = await import('mongoose');
  const port = await freePort();
  const url = `mongodb://${HOST}:${port}/test`;
  const server = await startServer({
    command: condaProgram('mongod', 'mongodb'),
    args: ['--dbpath', folderWith(), '--bind_ip', HOST, '--port', port, '--nounixsocket'],
    async ready() {
      const client = await mongoose.mongo.MongoClient.connect(url, {
        serverSelectionTimeoutMS: 500,
      });
      await client.close();
    },
  });
  return { ...server, url };
}
