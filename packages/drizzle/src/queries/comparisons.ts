// Finds which values a fragment of SQL compares with which ID columns. It reads a sketch of the fragment,
// such as `#id0 = #value0 and #other > #value1`.

/** Told of the columns and values in each comparison. With `isAny`, it is by PostgreSQL's `any`. */
export type Found = (columns: number[], values: number[], isAny?: boolean) => void;

const OPERAND = String.raw`#\w+(?: ?::[\w[\]]+)?`;
const ITEM = '[^(),]+';
const LIST = `${ITEM}(?:,${ITEM})*`;
const OPERATOR = ' ?(?:<=>|<>|[<>!=]?=|[<>]|@>|<@|&&|is (?:not )?(?:distinct from )?) ?';
const COMMENT = /--[^\n]*|\/\*.*?\*\//gs;
/** A column that is cast, joined to something as by `||`, or selected for `exists`, no longer gives an ID. */
const CHANGED_ID = /(?<=[-+*/%|] ?|exists ?)#id\d+|#id\d+(?= ?[-+*/%|:])/g;

const pattern = (source: string): RegExp => new RegExp(source, 'g');

/** Brackets, or a function whose result is one of its arguments. */
const CHOICE = pattern(
  String.raw`(?:\b(?:coalesce|ifnull|nullif|min|max|least|greatest) ?\((${LIST})|(?<!\w|\b(?:in|any|all) )\((${ITEM}))\)`,
);
const OPERANDS = pattern(OPERAND);
const COMPARISONS = [
  `${OPERAND}${OPERATOR}${OPERAND}`,
  `${OPERAND} (?:not )?between ${OPERAND} and ${OPERAND}`,
  String.raw`${OPERAND} (?:not )?in ?(?:${OPERAND}|\(${LIST}\))`,
  String.raw`${OPERAND}${OPERATOR}(?:(?:any|all) ?\( ?)?array ?\[[^\]]*\]`,
].map(pattern);
const ANY = pattern(String.raw`${OPERAND}${OPERATOR}(?:any|all) ?\( ?${OPERAND} ?\)`);
const ROWS = pattern(
  String.raw`\((${LIST})\)(?:${OPERATOR}\((${LIST})\)| (?:not )?in ?\(((?:[ ,]*\(${LIST}\))+) ?\))`,
);
const CASE = /\bcase (#id\d+) .*?(?:\bend\b|$)/g;
const WHEN = pattern(`when (${OPERAND}) then`);
const LIKE = pattern(String.raw`#id(\d+) (?:not )?i?like\b`);

const numbersIn = (operands: readonly string[], sort: RegExp): number[] =>
  operands.flatMap((operand) => sort.exec(operand)?.slice(1) ?? []).map(Number);

/** Reports these operands as one comparison, if it has an ID column. It returns the first of those. */
function tie(operands: readonly string[], found: Found, isAny?: boolean): string | undefined {
  const columns = numbersIn(operands, /^ ?#id(\d+) ?$/);
  if (columns.length === 0) return undefined;
  found(columns, numbersIn(operands, /^ ?#value(\d+)/), isAny);
  return `#id${columns[0]}`;
}

const operandsIn = (text: string): string[] => text.match(OPERANDS) ?? [];

/** The sketch, with its column in place of each expression that gives one of that column's IDs. */
export function simplify(given: string, found: Found): string {
  const sketch = given.replace(COMMENT, ' ').replace(/\s+/g, ' ').trim();
  const simpler = sketch.replace(
    CHOICE,
    (whole, list, item) => tie((list ?? item).split(','), found) ?? whole,
  );
  return simpler === sketch ? sketch : simplify(simpler, found);
}

/** Calls `found` for each comparison, and returns the columns that are matched with `like`. */
export function findComparisons(given: string, found: Found): number[] {
  const sketch = simplify(given, found).replace(CHANGED_ID, '#other');
  for (const comparison of COMPARISONS) {
    for (const [text] of sketch.matchAll(comparison)) tie(operandsIn(text), found);
  }
  for (const [text] of sketch.matchAll(ANY)) tie(operandsIn(text), found, true);
  for (const [, left, right, several] of sketch.matchAll(ROWS)) {
    for (const row of right ? [right] : several.split(/\)[ ,]*/)) {
      const cells = row.replace(/^ ?\(/, '').split(',');
      for (const [at, cell] of left.split(',').entries()) tie([cell, cells[at] ?? ''], found);
    }
  }
  for (const [text, id] of sketch.matchAll(CASE)) {
    for (const [, operand] of text.matchAll(WHEN)) tie([id, operand], found);
  }
  return Array.from(sketch.matchAll(LIKE), ([, column]) => Number(column));
}
