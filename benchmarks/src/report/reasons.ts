// What profiling found for each row that a peer can win.

const REASONS: readonly (readonly [row: RegExp, reason: string])[] = [];

export function reasonFor(row: string): string {
  return REASONS.find(([pattern]) => pattern.test(row))?.[1] ?? '';
}
