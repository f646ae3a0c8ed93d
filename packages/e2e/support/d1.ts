import { Miniflare } from 'miniflare';
import { HOST } from './servers.js';

/**
 * Makes `Atomics.wait` return only once the value has changed, and gives the function that undoes this.
 *
 * Miniflare blocks in it for each synchronous call, such as `prepare`. On a busy machine the wake-up for
 * one call can arrive during the next, which then finds no answer, and every call after it fails.
 */
function ignoreLateWakeUps() {
  const { wait } = Atomics;
  Atomics.wait = (array, index, value, timeout) => {
    let outcome;
    do outcome = wait(array, index, value, timeout);
    while (outcome === 'ok' && Atomics.load(array, index) === value);
    return outcome;
  };
  return () => {
    Atomics.wait = wait;
  };
}

/** Starts workerd with an empty local D1. Without `cf: false`, Miniflare would ask Cloudflare for data. */
export async function startD1(worker = { script: 'export default {}' }) {
  const undo = ignoreLateWakeUps();
  const miniflare = new Miniflare({
    ...worker,
    modules: true,
    cf: false,
    host: HOST,
    d1Databases: ['DB'],
  });
  const d1 = await miniflare.getD1Database('DB');
  return { miniflare, d1, stop: () => miniflare.dispose().finally(undo) };
}
