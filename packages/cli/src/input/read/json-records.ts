// Cuts JSON into records that are small enough for JSON.parse, without holding the whole.
import { UsageError } from '../../errors.js';
import { decorationOf } from '../cells.js';
import { MAX_NESTING, RECORD_LIMIT } from '../limits.js';
import { problemRow, type Row } from '../rows.js';
import type { Texts } from '../text/lines.js';

const TOO_LONG = `is longer than ${RECORD_LIMIT.name}: give its records as an array, or use ids scan`;
const TOO_DEEP = `is nested more than ${MAX_NESTING} deep`;

/** Follows JSON a character at a time, for as much as it takes to see where a value ends. */
class Nesting {
  depth = 0;
  inString = false;
  #isEscaped = false;

  step(character: string): void {
    if (this.#isEscaped) this.#isEscaped = false;
    else if (character === '"') this.inString = !this.inString;
    else if (this.inString) this.#isEscaped = character === '\\';
    else if (character === '{' || character === '[') this.depth++;
    else if (character === '}' || character === ']') this.depth--;
  }
}

function isTooDeep(text: string): boolean {
  const nesting = new Nesting();
  for (let at = 0; at < text.length && nesting.depth <= MAX_NESTING; at++) nesting.step(text[at]);
  return nesting.depth > MAX_NESTING;
}

/** A line of JSON Lines, whose `value` is the text of a record. A bad line spoils no other. */
export function recordOnLine(line: string, number: number): Row {
  const text = line.trim();
  if (text === '') return { number, kind: 'blank line', text };
  const kind = text[0] !== '{' && (text.startsWith('//') ? 'comment' : decorationOf(text));
  if (kind) return { number, kind, text };
  if (isTooDeep(text)) return problemRow(number, TOO_DEEP);
  return { number, kind: 'value', text: text.endsWith(',') ? text.slice(0, -1) : text };
}

/** The items of each array at the top, and each object there, however they are spread over lines. */
export async function* recordsByValue(texts: Texts): AsyncGenerator<Row[]> {
  const nesting = new Nesting();
  let number = 1;
  /** The depth between records: 1 inside an array at the top. */
  let floor = 0;
  /** What earlier chunks held of the record under way, if one is. */
  let held: string | undefined;
  /** In a comment or a code fence, between records. */
  let isSkippingLine = false;

  for await (const text of texts) {
    const rows: Row[] = [];
    let start = 0;
    let refusal: string | undefined;
    const finish = (end: number): void => {
      rows.push({ number: number++, kind: 'value', text: held + text.slice(start, end) });
      held = undefined;
    };

    for (let at = 0; at < text.length && !refusal; at++) {
      const character = text[at];
      const isOutside = !nesting.inString && nesting.depth === floor;
      // Only what follows it ends a number or `null`.
      if (held !== undefined && isOutside && /[\s,\]]/.test(character)) finish(at);
      if (held === undefined) {
        if (isSkippingLine || character === '/' || character === '`') {
          isSkippingLine = character !== '\n' && character !== '\r';
          continue;
        }
        if (character === ',' || character.trim() === '') continue;
        if (character === (floor === 0 ? '[' : ']')) {
          nesting.step(character);
          floor = nesting.depth;
          continue;
        }
        [held, start] = ['', at];
      }
      nesting.step(character);
      if (nesting.depth < floor) refusal = 'is not JSON';
      else if (nesting.depth > MAX_NESTING) refusal = TOO_DEEP;
      else if (held.length + at - start >= RECORD_LIMIT.length) refusal = TOO_LONG;
      else if (nesting.depth === floor && !nesting.inString && '"}]'.includes(character)) {
        finish(at + 1);
      }
    }
    yield rows;
    if (refusal) throw new UsageError(`item ${number} ${refusal}`);
    if (held !== undefined) held += text.slice(start);
  }
  if (held !== undefined || floor > 0) {
    throw new UsageError(`the JSON is cut short, or is not JSON, at item ${number}`);
  }
}
