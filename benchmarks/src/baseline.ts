// Finds regressions, by setting the ratios of a run against those of one recorded run.
import { readFileSync, writeFileSync } from 'node:fs';
import { compare, ENCODER, FIRST_IDS, GENERATORS, type Pairing } from './pairings.js';
import type { Ratios, Results, Times } from './results.js';
import { HOME, type RuntimeName } from './runtimes.js';
import { COMMAND_TARGETS, SPEED_TARGETS } from './targets.js';

/** What was timed: single calls, the first ID of a process, or a whole run of the command. */
export type Part = 'speed' | 'first ID' | 'command';

/** Ratios by the name that {@link nameOf} gives. */
export type Baseline = Ratios;

/** Between the worst drift of unchanged code, 1.55, and a doubled cost. See docs/performance.md. */
const TOLERANCE = 1.8;

const FILE = new URL('../baseline.json', import.meta.url);

const titleOf = ({ ours, against }: Pairing): string => `${ours} over ${against.join(' or ')}`;

/** The pairs that are measured, recorded and judged. */
export function pairingsOf(part: Part, runtime: RuntimeName): readonly Pairing[] {
  if (part === 'first ID') return runtime === 'Chromium' ? [] : FIRST_IDS;
  if (part === 'command') return runtime === HOME ? COMMAND_TARGETS : [];
  const pairings = [
    ...GENERATORS,
    ...SPEED_TARGETS.filter(({ limits }) => limits[runtime]),
    ENCODER,
  ];
  // A target can be for a pair that is listed already.
  return [...new Map(pairings.map((pairing) => [titleOf(pairing), pairing])).values()];
}

/** The times of one part, on one runtime. */
export interface Measured {
  readonly part: Part;
  readonly runtime: RuntimeName;
  readonly times: Times;
}

export function partsOf({ runtimes, commandMs }: Results): Measured[] {
  return [
    ...runtimes.flatMap(({ name: runtime, nanoseconds, startUpMs }): Measured[] => [
      { part: 'speed', runtime, times: nanoseconds },
      { part: 'first ID', runtime, times: startUpMs },
    ]),
    { part: 'command', runtime: HOME, times: commandMs },
  ];
}

function nameOf({ part, runtime }: Measured, pairing: Pairing): string {
  return `${runtime}, ${part}: ${titleOf(pairing)}`;
}

export const readBaseline = (): Baseline => JSON.parse(readFileSync(FILE, 'utf8'));

export function writeBaseline(results: Results): void {
  const entries = partsOf(results).flatMap((measured) =>
    pairingsOf(measured.part, measured.runtime).flatMap((pairing) => {
      const ratio = compare(pairing, measured.times)?.ratio;
      return ratio ? [[nameOf(measured, pairing), Number(ratio.toPrecision(3))]] : [];
    }),
  );
  writeFileSync(FILE, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}

export interface Drift {
  readonly name: string;
  readonly pairing: Pairing;
  /** This run's ratio over the recorded one. `NaN` if only one of the two exists. */
  readonly factor: number;
  readonly isRegression: boolean;
}

/** How far each ratio has moved. One that has no record, or has one and was not measured, fails too. */
export function driftsOf(measured: Measured, baseline: Baseline, rechecked: Ratios = {}): Drift[] {
  return pairingsOf(measured.part, measured.runtime).flatMap((pairing) => {
    const name = nameOf(measured, pairing);
    const ratio = rechecked[name] ?? compare(pairing, measured.times)?.ratio;
    if (ratio === undefined && !(name in baseline)) return [];
    const factor = (ratio ?? Number.NaN) / baseline[name];
    return [{ name, pairing, factor, isRegression: !(factor <= TOLERANCE) }];
  });
}

export function allDrifts(results: Results, baseline: Baseline): Drift[] {
  return partsOf(results).flatMap((measured) => driftsOf(measured, baseline, results.rechecked));
}
