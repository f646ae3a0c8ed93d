import { compare, GENERATORS, RUNTIME_V7 } from '../pairings.js';
import type { Results } from '../results.js';
import { whole, withoutScheme } from './markdown.js';
import { BAR_HEIGHT, bar, label, MARGIN, rule, svg } from './svg.js';

const WIDTH = 820;
const BARS_AT = 320;
const LONGEST_BAR = 400;
const TOP = 66;
const ROW_HEIGHT = BAR_HEIGHT + 2;
const GAP = 8;

const verdictOf = (ratio: number): string =>
  ratio <= 1 ? `${(1 / ratio).toFixed(1)}× as fast` : `${ratio.toFixed(1)}× as slow`;

/** Each generator above its fastest peer on the newest Node, and above that runtime's own UUIDv7. */
export function chart({ machine, runtimes }: Results): string {
  const [{ version, nanoseconds }] = runtimes.filter(({ name }) => name === 'Node 26');
  const groups = GENERATORS.flatMap((contest) => {
    const result = compare(contest, nanoseconds);
    if (!result) return [];
    const own = contest.against.filter((name) => RUNTIME_V7.includes(name) && name in nanoseconds);
    return [{ ...result, scheme: contest.scheme, peers: [...new Set([result.peer, ...own])] }];
  });
  const drawn = groups.flatMap(({ ours, peers }) => [ours, ...peers]);
  const scale = LONGEST_BAR / Math.max(...drawn.map((name) => nanoseconds[name]));

  const parts: string[] = [];
  let y = TOP;
  function addRow(name: string, style: 'ours' | 'peer', note: string = ''): void {
    const time = nanoseconds[name];
    parts.push(
      label(BARS_AT - 10, y, withoutScheme(name), 'right'),
      bar({ x: BARS_AT, y, length: time * scale, style, text: whole(time) + note }),
    );
    y += ROW_HEIGHT;
  }

  for (const { scheme, ours, peers, ratio } of groups) {
    parts.push(rule(y, WIDTH), label(MARGIN, y, scheme, 'heading'));
    addRow(ours, 'ours', ` (${verdictOf(ratio)})`);
    for (const peer of peers) addRow(peer, 'peer');
    y += GAP;
  }
  const title = 'Nanoseconds per ID, beside the fastest peer of its kind (shorter is better)';
  return svg({ title, setting: `Node ${version}, ${machine}`, width: WIDTH, height: y }, parts);
}
