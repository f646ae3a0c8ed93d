// Reads an input as its layout says. Nothing here guesses, or knows what an ID looks like.
import type { Layout } from '../layout.js';
import { RECORD_LIMIT } from '../limits.js';
import type { Row } from '../rows.js';
import { mapLines, type Texts } from '../text/lines.js';
import { readExpanded } from './expanded.js';
import { pickField } from './json-fields.js';
import { recordOnLine, recordsByValue } from './json-records.js';
import { readTable } from './table.js';

/** The rows of a list, of a column in a table, or of a field in JSON, a batch at a time. */
export function read(texts: Texts, layout: Layout): AsyncGenerator<Row[]> {
  switch (layout.format) {
    case 'json':
      return pickField(recordsByValue(texts), layout);
    case 'json-lines':
      return pickField(mapLines(texts, RECORD_LIMIT, recordOnLine), layout);
    case 'expanded':
      return readExpanded(texts, layout.names, layout.index);
    default:
      return readTable(texts, layout, layout.column);
  }
}
