import { compare, GENERATORS } from '../pairings.js';
import type { Results } from '../results.js';
import { whole, withoutScheme } from './markdown.js';
import { BAR_HEIGHT, bar, label, MARGIN, rule, svg } from './svg.js';

const WIDTH = 820;
const BARS_AT = 320;
const LONGEST_BAR = 400;
const TOP = 66;
const PAIR_HEIGHT = 42;

/** Each generator above its fastest peer on the first runtime, on one linear scale. */
export function chart({ machine, runtimes: [{ version, nanoseconds }] }: Results): string {
  const pairs = GENERATORS.flatMap((contest) => {
    const result = compare(contest, nanoseconds);
    return result ? [{ ...result, scheme: contest.scheme }] : [];
  });
  const scale =
    LONGEST_BAR / Math.max(...pairs.flatMap(({ ourTime, peerTime }) => [ourTime, peerTime]));

  const rows = pairs.flatMap(({ scheme, ours, peer, ourTime, peerTime, ratio }, index) => {
    const y = TOP + index * PAIR_HEIGHT;
    const peerY = y + BAR_HEIGHT + 2;
    const ourText = `${whole(ourTime)} (${(1 / ratio).toFixed(1)}× as fast)`;
    return [
      rule(y, WIDTH),
      label(MARGIN, y, scheme, 'heading'),
      label(BARS_AT - 10, y, withoutScheme(ours), 'right'),
      bar({ x: BARS_AT, y, length: ourTime * scale, style: 'ours', text: ourText }),
      label(BARS_AT - 10, peerY, peer, 'right'),
      bar({ x: BARS_AT, y: peerY, length: peerTime * scale, style: 'peer', text: whole(peerTime) }),
    ];
  });
  const sheet = {
    title: 'Nanoseconds per ID, beside the fastest peer of its kind (shorter is better)',
    setting: `Node ${version}, ${machine}`,
    width: WIDTH,
    height: TOP + pairs.length * PAIR_HEIGHT,
  };
  return svg(sheet, rows);
}
