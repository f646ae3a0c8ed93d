const FIRST_AFTER_MS = 300;
const EVERY_MS = 100;

/** A line on standard error that counts a long run, and is wiped at its end. */
export function createProgress(total: number): (done: number) => void {
  // On one terminal with the IDs, it would garble them.
  if (!process.stderr.isTTY || process.stdout.isTTY) return () => {};
  let dueAt = performance.now() + FIRST_AFTER_MS;
  let width = 0;
  process.on('exit', () => width && process.stderr.write(`\r${' '.repeat(width)}\r`));
  return (done) => {
    if (performance.now() < dueAt) return;
    dueAt = performance.now() + EVERY_MS;
    const line = `${done.toLocaleString('en')} of ${total.toLocaleString('en')} IDs (${Math.floor((done / total) * 100)}%)`;
    width = line.length;
    process.stderr.write(`\r${line}`);
  };
}
