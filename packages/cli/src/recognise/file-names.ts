import { existsSync, statSync } from 'node:fs';
import { isLikelyId } from './recognise.js';

/** Whether an argument was meant for `--file`: it names a file, and does not look like an ID. */
export function isMeantAsFile(argument: string): boolean {
  return existsSync(argument) && !statSync(argument).isDirectory() && !isLikelyId(argument);
}
