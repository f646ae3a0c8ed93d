// A registry on loopback: Verdaccio, behind a stand-in for npm's sign-in and GitHub's identity service.
import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { join } from 'node:path';
import { freePort, HOST, startServer } from './servers.js';
import { dependency, folderWith, USER_ENV } from './shell.js';

const MAINTAINER_TOKEN = 'maintainer';
const JOB_TOKEN = 'job';
const IDENTITY = 'identity';
const EXCHANGE = '/-/npm/v1/oidc/token/exchange/package';

async function startVerdaccio() {
  const port = await freePort();
  // It has no uplink, so nothing can reach a real registry through it.
  const config = {
    storage: 'storage',
    listen: `${HOST}:${port}`,
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'error' },
  };
  const server = await startServer({
    command: process.execPath,
    args: [dependency('verdaccio/bin/verdaccio'), '--config', 'config.yaml'],
    cwd: folderWith({ 'config.yaml': config }),
    ready: () => fetch(`http://${config.listen}/-/ping`),
  });
  return { port, stop: server.stop };
}

/** Lets a package be published by its maintainer, or with the token that a job's identity buys for it. */
const gateTo = (port) => (request, response) => {
  const { method, url: path } = request;
  const { authorization, ...headers } = request.headers;
  const holds = (token) => authorization === `Bearer ${token}`;
  const reply = (status, body) => response.writeHead(status).end(JSON.stringify(body));
  const replyIf = (token, body) => (holds(token) ? reply(200, body) : reply(401, {}));

  if (path.startsWith('/identity')) return replyIf(JOB_TOKEN, { value: IDENTITY });
  if (path.startsWith(EXCHANGE)) return replyIf(IDENTITY, { token: path.slice(EXCHANGE.length) });
  if (method === 'PUT' && !holds(MAINTAINER_TOKEN) && !holds(path)) return reply(401, {});
  const onward = forward({ host: HOST, port, method, path, headers, agent: false }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  );
  request.pipe(onward).on('error', (error) => response.destroy(error));
};

export async function startRegistry() {
  const verdaccio = await startVerdaccio();
  const gate = createServer(gateTo(verdaccio.port));
  await once(gate.listen(0, HOST), 'listening');
  const address = `//${HOST}:${gate.address().port}/`;
  const url = `http:${address}`;

  // Every name goes to this registry, and the machine's own sign-ins are out of sight.
  const envWith = (npmrc) => ({
    ...USER_ENV,
    npm_config_registry: url,
    npm_config_userconfig: join(
      folderWith({ '.npmrc': `registry=${url}\n@ids:registry=${url}\n${npmrc}` }),
      '.npmrc',
    ),
    npm_config_cache: folderWith(),
    npm_config_cache_dir: folderWith(),
  });
  return {
    url,
    anonymous: envWith(''),
    maintainer: envWith(`${address}:_authToken=${MAINTAINER_TOKEN}\n`),
    /** What GitHub gives a job that has the permission `id-token: write`. */
    jobIdentity: {
      ACTIONS_ID_TOKEN_REQUEST_URL: `${url}identity`,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: JOB_TOKEN,
    },
    async stop() {
      gate.close().closeAllConnections();
      await verdaccio.stop();
    },
  };
}
