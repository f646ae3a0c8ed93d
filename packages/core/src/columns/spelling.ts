// A query sends an ID in one spelling only. So a row that holds another would be listed under an ID that
// finds nothing, and an upsert would make it a second time.
import { IdError } from '../checks/error.js';

/** How a database quotes a name, and joins two pieces of text. */
export interface Syntax {
  readonly quote: (name: string) => string;
  readonly concat: (head: string, rest: string) => string;
}

const STANDARD: Syntax = {
  quote: (name) => `"${name}"`,
  concat: (head, rest) => `${head} || ${rest}`,
};

/** What each begins with, if that is a prefix and they differ in nothing else. */
function prefixesOf(stored: string, expected: string): [string, string] | undefined {
  for (let end = 0; end < stored.length; end++) {
    const head = expected.slice(0, end - stored.length);
    const isPrefix = (end === 0 || stored[end - 1] === '_') && head.endsWith('_');
    if (isPrefix && expected === head + stored.slice(end)) return [stored.slice(0, end), head];
  }
  return undefined;
}

/** The message shows only prefixes, since the value may be a token or a hidden key. */
export function refuseSpelling(
  stored: string,
  expected: string,
  place: { readonly table: string; readonly name: string },
  { quote, concat }: Syntax = STANDARD,
): never {
  const [table, name] = [quote(place.table), quote(place.name)];
  const update = `UPDATE ${table} SET ${name} =`;
  const [before, after] = prefixesOf(stored, expected) ?? [];
  const cure =
    before === undefined
      ? `For each such value, run this with the parameters scheme.from(value) and value: ${update} ? WHERE ${name} = ?`
      : `Run: ${update} ${concat(`'${after}'`, `substr(${name}, ${before.length + 1})`)} WHERE substr(${name}, 1, ${before.length}) = '${before}' AND length(${name}) = ${stored.length}`;
  throw new IdError(
    'INVALID_ID',
    `${place.table}.${place.name} must hold each ID as it is now written, got another spelling, which no query would find. ${cure}`,
  );
}
