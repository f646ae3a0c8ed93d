// Sets the figures of a run against the targets.
import type { Results, Times } from './results.js';
import { HOME, type RuntimeName } from './runtimes.js';
import {
  COMMAND_TARGETS,
  type Pairing,
  SPEED_TARGETS,
  START_UP_TARGETS,
  type Target,
} from './targets.js';

export interface Comparison {
  readonly ours: string;
  /** The fastest of the cases that ours is set against. */
  readonly peer: string;
  readonly ourTime: number;
  readonly peerTime: number;
  readonly ratio: number;
}

/** `undefined` if one side was not measured. */
export function compare({ ours, against }: Pairing, times: Times): Comparison | undefined {
  const [peer] = against.filter((name) => name in times).sort((a, b) => times[a] - times[b]);
  if (!peer || !(ours in times)) return undefined;
  const [ourTime, peerTime] = [times[ours], times[peer]];
  return { ours, peer, ourTime, peerTime, ratio: ourTime / peerTime };
}

/** Machines are noisy, so only a figure past twice its target counts as a regression. */
function isGross(value: number, limit: number): boolean {
  return !(value <= 2 * limit);
}

/** The targets of a runtime that are grossly missed. One that was not measured counts as missed. */
export function grossMisses(
  targets: readonly Target[],
  runtime: RuntimeName,
  times: Times,
): Target[] {
  return targets.filter((target) => {
    const limit = target.reached?.[runtime] ?? target.limits[runtime];
    return limit !== undefined && isGross(compare(target, times)?.ratio ?? Number.NaN, limit);
  });
}

function ratioRegressions(
  targets: readonly Target[],
  runtime: RuntimeName,
  times: Times,
): string[] {
  return grossMisses(targets, runtime, times).map((target) => {
    const ratio = compare(target, times)?.ratio.toFixed(2) ?? 'not measured';
    return `${target.ours} over ${target.against} on ${runtime} is ${ratio}, against a target of ${target.limits[runtime]}`;
  });
}

const MEGABYTE = 1e6;

function memoryRegressions({ caches, footprints }: Results): string[] {
  const [small, large] = Object.values(caches);
  const figures: (readonly [name: string, value: number, limit: number])[] = [
    ...Object.entries(footprints).flatMap(([scheme, { keptBytes, flatBytes, growthBytes }]) => [
      [`bytes for a kept ${scheme} ID`, keptBytes, flatBytes] as const,
      [`growth in bytes with ${scheme} IDs`, growthBytes, 2 * MEGABYTE] as const,
    ]),
    ['bytes for a worker', large.otherBytes, 16 * MEGABYTE],
    ['time to fill a cache ten times the size', large.fillMs / small.fillMs, 10],
  ];
  return figures
    .filter(([, value, limit]) => isGross(value, limit))
    .map(([name, value, limit]) => `${name} is ${value.toFixed(2)}, against a target of ${limit}`);
}

export function regressions(results: Results): string[] {
  return [
    ...results.runtimes.flatMap(({ name, nanoseconds, startUpMs }) => [
      ...ratioRegressions(SPEED_TARGETS, name, nanoseconds),
      ...ratioRegressions(START_UP_TARGETS, name, startUpMs),
    ]),
    ...ratioRegressions(COMMAND_TARGETS, HOME, results.commandMs),
    ...memoryRegressions(results),
  ];
}
