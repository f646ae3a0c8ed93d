// A loopback proxy in front of a server, which fails as networks do.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { promisify } from 'node:util';
import { HOST } from './servers.js';

const portOf = ({ url }) => Number(new URL(url).port);

export async function startProxy(server) {
  const sockets = new Set();
  const track = (socket) => {
    sockets.add(socket);
    return socket.on('error', () => {}).on('close', () => sockets.delete(socket));
  };
  const ignore = (socket) =>
    socket
      .unpipe()
      .resume()
      .on('end', () => socket.destroy());
  const forwardTo = (target) => (client) => {
    const upstream = track(connect(portOf(target), HOST));
    client.pipe(upstream).pipe(client);
    return upstream.on('error', () => client.destroy());
  };

  let accept = forwardTo(server);
  const listener = createServer({ allowHalfOpen: true }, (client) => accept(track(client))).listen(
    0,
    HOST,
  );
  await once(listener, 'listening');
  const url = server.url.replace(`:${portOf(server)}`, `:${listener.address().port}`);
  await server.announce?.({ url });

  function drop() {
    accept = (client) => client.destroy();
    for (const socket of sockets) socket.destroy();
  }

  return {
    url,
    /** How many connections clients have open. */
    countClients: promisify(listener.getConnections.bind(listener)),
    /** Every connection, open or new, goes silent for good. */
    stall() {
      accept = ignore;
      for (const socket of sockets) ignore(socket);
    },
    /** The same, but it does not even close a connection that the client ends, as a frozen server would not. */
    freeze() {
      accept = () => {};
      for (const socket of sockets) socket.unpipe();
    },
    /** Closes every connection, open or new. */
    drop,
    /** The same, but a new one is reset only at its second message: after the login, at its first query. */
    dropAfterLogin() {
      drop();
      accept = (client) => {
        const dropBoth = () => [client.resetAndDestroy(), upstream.destroy()];
        client.once('data', () => client.once('data', dropBoth));
        const upstream = forwardTo(server)(client);
      };
    },
    /** Sends new connections to this server, as a change of DNS would. Open ones stay as they are. */
    pointAt(target) {
      accept = forwardTo(target);
    },
    stop() {
      drop();
      listener.close();
    },
  };
}
