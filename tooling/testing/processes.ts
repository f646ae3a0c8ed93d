import { execFileSync } from 'node:child_process';

/** Runs an ES module in a new Node process, in the package's folder, and parses what it prints. */
export function runModule(source, flags = []) {
  const args = [...flags, '--input-type=module', '--eval', source];
  const options = { encoding: 'utf8', timeout: 100_000, stdio: 'pipe', maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(process.execPath, args, options));
}
