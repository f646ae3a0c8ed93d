import { escapeControls } from '../errors.js';

/** Where a spreadsheet would start a cell with a formula, or with a quote that could hide one. */
const FORMULA_START = /(?<=^|[,;])(?=\s*["=+@＝＋－＠-])/g;

/** Text from the input, written so that a spreadsheet shows it and does not run it. */
export function asTextCell(text: string): string {
  return escapeControls(text).replace(FORMULA_START, "'");
}
