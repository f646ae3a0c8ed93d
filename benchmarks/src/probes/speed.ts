import { do_not_optimize, measure } from 'mitata';
import { CASES, consume } from '../cases.js';
import { timed } from '../statistics.js';

const WARM_UP_MS = 100;
const WINDOW_NS = 30e6;

async function load(name: string): Promise<() => void> {
  const run = await CASES[name]();
  const call = (): void => do_not_optimize(consume(run()));
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
    for (let turn = 0; turn < 100; turn++) call();
  }
  return call;
}

/** Says when it is ready, and then answers each message with the nanoseconds per call. */
export async function serveTurns(name: string): Promise<void> {
  const call = await load(name);
  process.on('message', async () => {
    process.send?.((await measure(call, { min_cpu_time: WINDOW_NS, min_samples: 5 })).p50);
  });
  process.send?.('ready');
}

/** Nanoseconds per call over a million in one loop: the counterpart of the cache's long run. */
export async function inOneLoop(name: string): Promise<number> {
  const call = await load(name);
  return timed(() => {
    for (let turn = 0; turn < 1e6; turn++) call();
  });
}
