import { do_not_optimize, measure } from 'mitata';
import { CASES, consume } from '../cases.js';

const WARM_UP_MS = 100;

/** Nanoseconds per call. */
export async function speed(name: string): Promise<number> {
  const run = await CASES[name]();
  const call = (): void => do_not_optimize(consume(run()));
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
    for (let turn = 0; turn < 100; turn++) call();
  }
  return (await measure(call, { min_cpu_time: 200e6, min_samples: 5 })).p50;
}
