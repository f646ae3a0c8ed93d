// Draws a list of chunks as the text that `comparisons.ts` reads, with its ID columns and bare values numbered.
import type { Column } from 'drizzle-orm';
import { type Chunks, childrenOf, idColumnOf, isAliased, isBareValue, textOf } from './chunks.js';
import { simplify } from './comparisons.js';

/** The columns that a sketch has numbered so far, and how many values. */
export interface Numbered {
  readonly columns: Column[];
  values: number;
}

/** The column whose stored values an expression gives, as `max(id)` or a subquery does. */
export function columnGivenBy(expression: unknown): Column | undefined {
  const numbered: Numbered = { columns: [], values: 0 };
  const sketch = simplify(sketchOf([expression], numbered), () => {});
  return numbered.columns[Number(/^#id(\d+)$/.exec(sketch)?.[1])];
}

export function sketchOf(chunks: Chunks, numbered: Numbered): string {
  function draw(chunk: unknown): string {
    if (chunk === undefined) return '';
    if (isBareValue(chunk)) return ` #value${numbered.values++} `;
    const column = isAliased(chunk) ? columnGivenBy(chunk.sql) : idColumnOf(chunk);
    if (column) return ` #id${numbered.columns.push(column) - 1} `;
    const children = childrenOf(chunk)?.map(draw);
    if (children) return Array.isArray(chunk) ? `(${children.join()})` : children.join('');
    return textOf(chunk)?.replaceAll('#', '').toLowerCase() ?? ' #other ';
  }
  return chunks.map(draw).join('');
}
