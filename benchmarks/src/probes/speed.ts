import { do_not_optimize, measure } from 'mitata';
import { CASES, consume, SCHEMES } from '../cases.js';
import { timed } from '../statistics.js';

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

/** Milliseconds from `import` to the first ID. */
export function startUp(name: string): Promise<number> {
  return timed(async () => (await (CASES[name] ?? SCHEMES[name])())());
}

/** Makes IDs and does nothing with them: what the command is compared with. */
export async function generateMany(scheme: string, count: string): Promise<number> {
  const generate = await SCHEMES[scheme]();
  let sum = 0;
  for (let left = Number(count); left > 0; left--) sum += consume(generate()) as number;
  return sum;
}
