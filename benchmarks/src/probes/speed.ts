import { once } from 'node:events';
import { do_not_optimize, measure } from 'mitata';
import { CASES, consume } from '../cases.js';
import { timed } from '../statistics.js';

// Long enough for the heap to stop growing: until then, a case that allocates pays for each new page.
const WARM_UP_MS = 300;
const TURN_NS = 30e6;

type Loop = (calls: number) => void;

async function load(name: string): Promise<Loop> {
  const run = await CASES[name]();
  const loop: Loop = (calls) => {
    for (let call = 0; call < calls; call++) do_not_optimize(consume(run()));
  };
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) loop(100);
  return loop;
}

function callsPerTurn(loop: Loop): number {
  for (let calls = 10; ; calls *= 2) {
    const start = performance.now();
    loop(calls);
    const elapsedNs = (performance.now() - start) * 1e6;
    if (elapsedNs > TURN_NS / 3) return Math.ceil((calls * TURN_NS) / elapsedNs);
  }
}

function awaitTurn(): Promise<unknown> {
  process.send?.([]);
  return once(process, 'message');
}

/**
 * Sends an empty list whenever it waits for a turn, and at last the nanoseconds per call of its turns.
 * All turns are samples of one mitata run, whose set-up allocates enough to leave the heap cold.
 */
export async function serveTurns(name: string, turns: string): Promise<void> {
  const loop = await load(name);
  const calls = callsPerTurn(loop);
  const { samples } = await measure(
    function* () {
      // mitata computes each parameter before each sample, off the clock.
      yield { 0: awaitTurn, bench: (_turn: unknown) => loop(calls) };
    },
    { gc: false, warmup_threshold: 0, min_samples: Number(turns), max_samples: Number(turns) },
  );
  process.send?.(samples.map((sample) => sample / calls));
}

/** Nanoseconds per call over a million in one loop: the counterpart of the cache's long run. */
export async function inOneLoop(name: string): Promise<number> {
  const loop = await load(name);
  return timed(() => loop(1e6));
}
