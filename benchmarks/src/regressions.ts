// What fails a run.
import { countRegressions } from './counts/gate.js';
import type { Results } from './results.js';

const MEGABYTE = 1e6;
/** V8 sizes a string in steps of 8 bytes, so anything but a flat one is more than this over. */
const SLACK_BYTES = 4;

/** Bytes are not noisy, so each has a plain limit. */
function memoryRegressions({ caches, footprints }: Results): string[] {
  const [small, large] = Object.values(caches);
  const figures: (readonly [name: string, value: number, limit: number])[] = [
    ...Object.entries(footprints).flatMap(([scheme, { keptBytes, flatBytes, growthBytes }]) => [
      [`bytes for a kept ${scheme} ID`, keptBytes, flatBytes + SLACK_BYTES] as const,
      [`growth in bytes with ${scheme} IDs`, growthBytes, MEGABYTE / 2] as const,
    ]),
    // The resident set includes what the allocator has not given back, which varies by a few megabytes.
    ['bytes for a worker', large.otherBytes, 26 * MEGABYTE],
    // The one timing here. It is usually about 4, and would be far over 10 if filling were not linear.
    ['time to fill a cache ten times the size', large.fillMs / small.fillMs, 15],
  ];
  return figures
    .filter(([, value, limit]) => !(value <= limit))
    .map(([name, value, limit]) => `${name} is ${value.toFixed(2)}, and may be ${limit}`);
}

export function regressions(results: Results): string[] {
  return [...countRegressions(results.counts), ...results.farMisses, ...memoryRegressions(results)];
}
