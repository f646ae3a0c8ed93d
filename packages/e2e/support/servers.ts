// The throwaway servers of the tests. Those that the database benchmark starts too are in tooling/.
import { INIT_FLAGS, querySql, startPostgresAfter } from '../../../tooling/servers/postgres.js';
import {
  condaProgram,
  freePort,
  HOST,
  startServer,
  UNPRIVILEGED,
  unprivilegedFolder,
} from '../../../tooling/servers/server.js';
import { eventually, folderWith, locate, run } from './shell.js';

export { startMariaDb, startMySql } from '../../../tooling/servers/mysql.js';
export { querySql, startPostgres18 } from '../../../tooling/servers/postgres.js';
export { freePort, HOST, startServer };

/** The tests kill servers, never the machine, so a write is safe before it reaches the disk. */
const NO_FSYNC = { postgres: { serverFlags: ['-c', 'fsync=off'] }, redis: ['--appendfsync', 'no'] };

export const startPostgres = (...initFlags) =>
  startPostgresAfter('initdb', [...INIT_FLAGS, ...initFlags], NO_FSYNC.postgres);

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

/** Three masters, each with this many replicas. */
export async function startRedisCluster(replicas = 0) {
  const nodes = [];
  while (nodes.length < 3 * (1 + replicas)) nodes.push(await startClusterNode());
  const addresses = nodes.map(({ port }) => `${HOST}:${port}`);
  await run(locate('redis-cli'), [
    '--cluster',
    'create',
    ...addresses,
    '--cluster-replicas',
    replicas,
    '--cluster-yes',
  ]);
  await Promise.all(nodes.map(untilClustered));
  return { url: nodes[0].url, nodes, stop: () => Promise.all(nodes.map(({ stop }) => stop())) };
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
