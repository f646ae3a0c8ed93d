// What the clusters of `ioredis` and `redis` need beyond their plain clients.
import type { Client } from './libraries.js';

interface ClusterOptions {
  readonly defaults?: { readonly socket?: object };
}

/** For each cluster that `closableCopyOf` made, what closes all of its sockets. */
const closers: WeakMap<Client, AbortController> = /* @__PURE__ */ new WeakMap();

function optionsOf(cluster: Client): ClusterOptions {
  const { _options } = cluster as { _options?: ClusterOptions };
  if (_options) return _options;
  // Version 4 hides them, but its `duplicate` hands them to the constructor of the cluster's prototype.
  const [prototype, { duplicate }] = [Object.getPrototypeOf(cluster), cluster];
  Object.setPrototypeOf(cluster, { constructor: Object });
  try {
    return duplicate.call(cluster) as ClusterOptions;
  } finally {
    Object.setPrototypeOf(cluster, prototype);
  }
}

/**
 * A cluster from `redis` cannot close the socket on which it asks for the nodes, and goes on connecting
 * after it is closed. This copy can be closed, and connects only to the node that has the lease.
 */
export function closableCopyOf(cluster: Client, overrides: object = {}): Client {
  const { defaults } = optionsOf(cluster);
  const closer = new AbortController();
  const socket = { ...defaults?.socket, reconnectStrategy: false, signal: closer.signal };
  const options = { ...overrides, defaults: { ...defaults, socket }, minimizeConnections: true };
  const copy = cluster.duplicate(options) as Client;
  closers.set(copy, closer);
  return copy;
}

export function closeSocketsOf(cluster: Client): void {
  closers.get(cluster)?.abort();
}

/** Makes a cluster like this one, which starts from the nodes that this one knows now. */
export function successorOf(client: Client): (() => Client) | undefined {
  if (client.nodes) {
    const seeds = client.nodes().map(({ options: { host, port } }) => ({ host, port }));
    return () => client.duplicate(seeds) as Client;
  }
  if (!client.masters) return undefined;
  const rootNodes = client.masters.map(({ host, port }) => ({ socket: { host, port } }));
  return () => closableCopyOf(client, { rootNodes });
}
