/**
 * Orders two IDs by code unit, for `Array.prototype.sort`. `localeCompare` missorts mixed-case IDs.
 */
export function compare(a: string, b: string): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0;
}
