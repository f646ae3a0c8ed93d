const CODES = { bold: 1, dim: 2, green: 32, yellow: 33, magenta: 35, cyan: 36 };

export type Style = keyof typeof CODES;

const IS_WANTED = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

/** Colours text for standard output, if that is a terminal and the user has not said no. */
export function paint(style: Style, text: string): string {
  return IS_WANTED ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text;
}
