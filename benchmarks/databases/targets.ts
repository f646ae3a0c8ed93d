// The targets. They judge only sizes, which a busy machine does not change.
import { DATABASE_NAMES, type DatabaseName } from './drivers/database.ts';
import { type Key, MONOTON, PEER_UUID_V7, UUID_V7 } from './keys.ts';
import { EIGHT_WRITERS } from './plan.ts';
import { type Result, spreadOf } from './results.ts';

export interface Verdict {
  readonly isMet: boolean;
  readonly text: string;
}

/** Random bits decide where a few pages split, so sizes closer than this share count as equal. */
const NOISE = 0.01;

const RELATIONS = {
  'no larger than': (ratio: number): boolean => ratio <= 1 + NOISE,
  'smaller than': (ratio: number): boolean => ratio < 1 - NOISE,
};

export function judge(results: readonly Result[]): Verdict[] {
  function compare(key: Key, relation: keyof typeof RELATIONS, database: DatabaseName): Verdict {
    const [ours, peer] = [key, PEER_UUID_V7].map(
      ({ name }) =>
        spreadOf(
          results,
          { workload: EIGHT_WRITERS.name, key: name, storage: 'bytes', database },
          'bytesPerRow',
        ).middle,
    );
    const sizes = `${ours.toFixed(1)} and ${peer.toFixed(1)} bytes a row`;
    return {
      isMet: RELATIONS[relation](ours / peer),
      text: `${key.name} is ${relation} ${PEER_UUID_V7.name} in ${database} (${sizes})`,
    };
  }
  return [
    ...DATABASE_NAMES.map((database) => compare(UUID_V7, 'no larger than', database)),
    compare(MONOTON, 'smaller than', 'MySQL'),
    compare(MONOTON, 'smaller than', 'SQLite'),
  ];
}
