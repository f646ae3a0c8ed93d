import { Miniflare } from 'miniflare';
import { HOST } from './servers.js';

/** Starts workerd with an empty local D1. Without `cf: false`, Miniflare would ask Cloudflare for data. */
export async function startD1(worker = { script: 'export default {}' }) {
  const miniflare = new Miniflare({
    ...worker,
    modules: true,
    cf: false,
    host: HOST,
    d1Databases: ['DB'],
  });
  return { miniflare, d1: await miniflare.getD1Database('DB'), stop: () => miniflare.dispose() };
}
