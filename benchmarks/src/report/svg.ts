// The parts of a bar chart. Both benchmarks draw with these.

export const MARGIN = 16;
export const BAR_HEIGHT = 15;
/** From the top of a row to the line on which its text stands. */
const BASELINE = 12;

export type BarStyle = 'ours' | 'oursAsText' | 'peer';

export function label(x: number, y: number, text: string, style: string = 'plain'): string {
  return `<text class="${style}" x="${x}" y="${y + BASELINE}">${text}</text>`;
}

/** A line across the chart, just above the row at `y`. */
export function rule(y: number, width: number): string {
  return `<path class="rule" d="M${MARGIN} ${y - 4}H${width - MARGIN}"/>`;
}

export interface Bar {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly style: BarStyle;
  readonly text: string;
  /** The lengths of the lowest and the highest measurement. */
  readonly spread?: readonly [number, number];
}

export function bar({ x, y, length, style, text, spread }: Bar): string {
  const [low, high] = (spread ?? [length, length]).map(Math.round);
  return [
    `<rect class="${style}" x="${x}" y="${y}" width="${Math.ceil(length)}" height="${BAR_HEIGHT}" rx="2"/>`,
    ...(spread ? [`<path class="spread" d="M${x + low} ${y + BAR_HEIGHT / 2}H${x + high}"/>`] : []),
    label(x + high + 6, y, text),
  ].join('\n');
}

export interface Sheet {
  readonly title: string;
  /** What it was measured on. */
  readonly setting: string;
  readonly width: number;
  readonly height: number;
}

export function svg({ title, setting, width, height }: Sheet, parts: readonly string[]): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>${title}</title>
<style>
text { font: 12px system-ui, sans-serif; fill: #424a53 }
.title { font-size: 16px; font-weight: 600; fill: #1f2328 }
.heading { font-weight: 600; fill: #1f2328 }
.right { text-anchor: end }
.rule { stroke: #eaeef2 }
.spread { stroke: #1f2328; stroke-width: 2 }
.ours { fill: #0969da }
.oursAsText { fill: #80ccff }
.peer { fill: #afb8c1 }
</style>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${[label(MARGIN, 14, title, 'title'), label(MARGIN, 33, setting), ...parts].join('\n')}
</svg>
`;
}
