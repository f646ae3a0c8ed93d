export const WIDTH = 80;

/** Breaks `text` between words into lines of at most `width`. A longer word keeps a line to itself. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = text;
  while (rest.length > width) {
    const before = rest.lastIndexOf(' ', width);
    const at = before > 0 ? before : rest.indexOf(' ', width);
    if (at < 0) break;
    lines.push(rest.slice(0, at));
    rest = rest.slice(at + 1);
  }
  return [...lines, rest];
}

/** Cuts a value that is wider than `width` into pieces of 64, which is a whole number of bytes. */
export function fold(value: string, width: number): string[] {
  return value.length > width ? (value.match(/.{1,64}/g) ?? []) : [value];
}
