import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { E2E, ROOT } from './shell.js';

export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The code of each fenced block in this language. */
export function blocksOf(markdown, language) {
  return Array.from(markdown.matchAll(/^```(\w*)\n(.*?)^```$/gms))
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

/** The paths that a page links to, leaving out web addresses and its own headings. */
export const relativeLinksOf = (markdown) =>
  Array.from(markdown.matchAll(/\]\((?!https:)([^)#]+)/g), ([, path]) => path);

/** An example as JavaScript, in which `// => value` must hold exactly, and `// e.g. 'text'` in its length. */
export async function withAssertions(example) {
  const checked = example
    .replace(/^(.*); \/\/ => (.*)$/gm, 'deepStrictEqual($1, $2);')
    .replace(/^(.*); \/\/ e\.g\. (.*)$/gm, 'deepStrictEqual(($1).length, $2.length);');
  const unchecked = checked.match(/.*\/\/ (=>|e\.g\.).*/);
  if (unchecked) throw new Error(`Cannot check this line: ${unchecked[0]}`);
  const { code } = await transform(checked, {
    loader: 'ts',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  return `import { deepStrictEqual } from 'node:assert';\n${code}`;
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
