const CODES = { bold: 1, dim: 2, green: 32, yellow: 33, magenta: 35, cyan: 36 };

export type Style = keyof typeof CODES;

/** Colours text for standard output, if that is a terminal and the user has not said no. */
export function paint(style: Style, text: string): string {
  const { NO_COLOR, TERM } = process.env;
  const wanted = process.stdout.isTTY && !NO_COLOR && TERM !== 'dumb';
  return wanted ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text;
}
