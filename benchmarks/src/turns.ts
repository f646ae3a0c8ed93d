// Times one case in turns. It runs in a browser too.
import { do_not_optimize, measure } from 'mitata';
import { type Case, consume } from './cases/define.js';

// Long enough for the heap to stop growing: until then, a case that allocates pays for each new page.
const WARM_UP_MS = 300;
const TURN_NS = 20e6;

type Loop = (calls: number) => void;

export function warmUp(run: () => unknown): Loop {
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

/**
 * The nanoseconds per call of each turn, or `null` if the runtime does not have the case. All turns
 * are samples of one mitata run, whose set-up allocates enough to leave the heap cold.
 */
export async function timeTurns(
  load: Case,
  turns: number,
  awaitTurn: () => Promise<unknown>,
): Promise<number[] | null> {
  const run = await load();
  if (!run) return null;
  const loop = warmUp(run);
  const calls = callsPerTurn(loop);
  const { samples } = await measure(
    function* () {
      // mitata computes each parameter before each sample, off the clock.
      yield { 0: awaitTurn, bench: (_turn: unknown) => loop(calls) };
    },
    { gc: false, warmup_threshold: 0, min_samples: turns, max_samples: turns },
  );
  return samples.map((sample) => sample / calls);
}
