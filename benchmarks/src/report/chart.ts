import type { Results } from '../measure.js';
import { compareAll, GENERATING } from '../targets.js';
import { whole } from './tables.js';

const WIDTH = 760;
const BARS_AT = 200;
const LONGEST_BAR = 420;
const TOP = 60;
const PAIR_HEIGHT = 50;
const BAR_HEIGHT = 17;

/** Each generator above its peer, on one linear scale. */
export function chart({ machine, nanoseconds }: Results): string {
  const pairs = compareAll(GENERATING, nanoseconds);
  const scale =
    LONGEST_BAR / Math.max(...pairs.flatMap(({ ourTime, peerTime }) => [ourTime, peerTime]));
  const height = TOP + pairs.length * PAIR_HEIGHT;

  function bar(kind: string, y: number, label: string, time: number, remark = ''): string {
    const length = Math.round(time * scale);
    return `<g class="${kind}">
<text x="${BARS_AT - 10}" y="${y + 13}" text-anchor="end">${label}</text>
<rect x="${BARS_AT}" y="${y}" width="${length}" height="${BAR_HEIGHT}" rx="2"/>
<text x="${BARS_AT + length + 8}" y="${y + 13}">${whole(time)}${remark}</text>
</g>`;
  }

  const bars = pairs.flatMap(({ ours, peer, ourTime, peerTime, ratio }, index) => [
    bar('ours', TOP + index * PAIR_HEIGHT, ours, ourTime, ` (${(1 / ratio).toFixed(1)}× as fast)`),
    bar('peer', TOP + index * PAIR_HEIGHT + BAR_HEIGHT + 2, peer, peerTime),
  ]);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
<title>Nanoseconds per ID: each generator beside its peer</title>
<style>
text { font: 13px system-ui, sans-serif; fill: #57606a }
.title { font-size: 16px; font-weight: 600; fill: #1f2328 }
.ours text { fill: #1f2328 }
.ours rect { fill: #0969da }
.peer rect { fill: #afb8c1 }
</style>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
<text class="title" x="16" y="26">Nanoseconds per ID (shorter is better)</text>
<text x="16" y="45">${machine}</text>
${bars.join('\n')}
</svg>
`;
}
