import { compare, GENERATORS } from '../pairings.js';
import type { Results } from '../results.js';
import { whole, withoutScheme } from './markdown.js';

const WIDTH = 820;
const MARGIN = 16;
const BARS_AT = 340;
const LONGEST_BAR = 400;
const TOP = 66;
const PAIR_HEIGHT = 50;
const BAR_HEIGHT = 17;

/** Each generator above its fastest peer on the first runtime, on one linear scale. */
export function chart({ machine, runtimes: [{ version, nanoseconds }] }: Results): string {
  const pairs = GENERATORS.flatMap((contest) => {
    const result = compare(contest, nanoseconds);
    return result ? [{ ...result, scheme: contest.scheme }] : [];
  });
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

  const rows = pairs.flatMap(({ scheme, ours, peer, ourTime, peerTime, ratio }, index) => {
    const y = TOP + index * PAIR_HEIGHT;
    const label = withoutScheme(ours);
    return [
      `<path d="M${MARGIN} ${y - 7}H${WIDTH - MARGIN}"/>`,
      `<text class="scheme" x="${MARGIN}" y="${y + 13}">${scheme}</text>`,
      bar('ours', y, label, ourTime, ` (${(1 / ratio).toFixed(1)}× as fast)`),
      bar('peer', y + BAR_HEIGHT + 2, peer, peerTime),
    ];
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
<title>Nanoseconds per ID: each generator beside its fastest peer</title>
<style>
text { font: 13px system-ui, sans-serif; fill: #57606a }
path { stroke: #eaeef2 }
.title { font-size: 16px; font-weight: 600; fill: #1f2328 }
.scheme { font-weight: 600; fill: #0969da }
.ours text { fill: #1f2328 }
.ours rect { fill: #0969da }
.peer rect { fill: #afb8c1 }
</style>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
<text class="title" x="${MARGIN}" y="26">Nanoseconds per ID, beside the fastest peer of its kind (shorter is better)</text>
<text x="${MARGIN}" y="45">Node ${version}, ${machine}</text>
${rows.join('\n')}
</svg>
`;
}
