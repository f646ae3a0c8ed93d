// The parts of a run, and which pairs of cases each one measures.
import { compare, ENCODER, GENERATORS, type Pairing } from './pairings.js';
import type { Results, Times } from './results.js';
import { HOME, type RuntimeName } from './runtimes.js';
import { COMMAND_TARGETS, FIRST_ID_TARGETS, SPEED_TARGETS, type Target } from './targets.js';

/** What was timed: single calls, the first ID of a bundle, or a whole run of the command. */
export type Part = 'speed' | 'first ID' | 'command';

const TARGETS: Record<Part, readonly Target[]> = {
  speed: SPEED_TARGETS,
  'first ID': FIRST_ID_TARGETS,
  command: COMMAND_TARGETS,
};

/** The pairs whose single calls are timed on a runtime. */
export function speedPairingsOn(runtime: RuntimeName): readonly Pairing[] {
  return [...GENERATORS, ...SPEED_TARGETS.filter(({ limits }) => limits[runtime]), ENCODER];
}

/** The times of one part, on one runtime. */
export interface Measured {
  readonly part: Part;
  readonly runtime: RuntimeName;
  readonly times: Times;
}

export function partsOf({ runtimes, commandMs }: Results): Measured[] {
  return [
    ...runtimes.flatMap(({ name: runtime, nanoseconds, bundledStartUpMs }): Measured[] => [
      { part: 'speed', runtime, times: nanoseconds },
      { part: 'first ID', runtime, times: bundledStartUpMs },
    ]),
    { part: 'command', runtime: HOME, times: commandMs },
  ];
}

/** A time is noisy, so only a ratio of over this many times its target fails a run. */
const TIMES_THE_TARGET = 2;

export interface FarMiss {
  readonly target: Target;
  readonly description: string;
}

/** The pairs that are over twice their target. */
export function farMissesOf({ part, runtime, times }: Measured): FarMiss[] {
  return TARGETS[part].flatMap((target) => {
    const [result, limit] = [compare(target, times), target.limits[runtime]];
    if (!result || !limit || result.ratio <= TIMES_THE_TARGET * limit) return [];
    const found = `${result.ours} takes ${result.ratio.toFixed(2)} of the time of ${result.peer}`;
    return [{ target, description: `${runtime}, ${part}: ${found}, and the target is ${limit}` }];
  });
}
