import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { E2E, ROOT } from './shell.js';

export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The code of each fenced block in this language. */
export function blocksOf(markdown, language) {
  return Array.from(markdown.matchAll(/^```(\w*)\n(.*?)^```$/gms))
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

export function sectionOf(markdown, heading) {
  return markdown.split(/^## /m).find((section) => section.startsWith(`${heading}\n`));
}

/** A folder from which examples can import our packages and the drivers, and a way to remove it. */
export function exampleFolder() {
  mkdirSync(join(E2E, '.reports'), { recursive: true });
  const folder = mkdtempSync(join(E2E, '.reports/examples-'));
  return { folder, remove: () => rmSync(folder, { recursive: true }) };
}
