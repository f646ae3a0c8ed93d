import { escapeControls, quote, shorten, UsageError } from '../errors.js';

const MOST_LISTED = 40;

/** `Created at`, `created_at` and `createdAt` are one name. */
function loosely(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** The places of `wanted` among `names`: spelt exactly so or, failing that, loosely. */
export function placesOf(names: readonly string[], wanted: string): number[] {
  const where = (matches: (name: string) => boolean): number[] =>
    names.flatMap((name, at) => (matches(name) ? [at] : []));
  const exact = where((name) => name === wanted);
  const loose = loosely(wanted);
  return exact.length > 0 ? exact : where((name) => loosely(name) === loose);
}

/** The index that a `--column` of digits stands for. */
export function indexIn(column: string): number | undefined {
  return /^\d+$/.test(column) ? Number(column) - 1 : undefined;
}

function listOf(names: readonly string[]): string[] {
  const lines = names
    .slice(0, MOST_LISTED)
    .map((name, at) => `${String(at + 1).padStart(2)}  ${shorten(escapeControls(name), 67)}`);
  const more = names.length - MOST_LISTED;
  return more > 0 ? [...lines, `    and ${more} more`] : lines;
}

export function noSuchColumn(column: string, names: readonly string[]): UsageError {
  return new UsageError(`there is no column ${quote(column)}. The input has:`, ...listOf(names));
}

/** The one place of `wanted` among `names`, if it has any. Throws if it has several. */
export function placeOf(names: readonly string[], wanted: string): number | undefined {
  const places = placesOf(names, wanted);
  if (places.length > 1) {
    throw new UsageError(`several columns are ${quote(wanted)}: give a number`, ...listOf(names));
  }
  return places[0];
}

/** The place among `names` that `column` means. Throws, and lists them, if there is not just one. */
export function chooseColumn(names: readonly string[], column: string | undefined): number {
  if (column === undefined) {
    if (names.length <= 1) return 0;
    const message = `the input has ${names.length} columns: choose one with --column NAME or NUMBER`;
    throw new UsageError(message, ...listOf(names), 'To find IDs anywhere in it, use ids scan.');
  }
  const index = indexIn(column) ?? placeOf(names, column);
  if (index === undefined || index >= names.length) throw noSuchColumn(column, names);
  return index;
}
