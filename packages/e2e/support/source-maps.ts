import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { node, ROOT } from './shell.js';

/** Expects Node to trace an error, in both formats, to the lines of TypeScript that raised it. */
export async function expectMappedStack(cwd, scope) {
  for (const load of ['require', 'await import']) {
    const program = `(async () => (${load}('${scope}/pikaid')).parse('nope'))()
      .catch((error) => console.log(error.stack))`;
    const stack = await node(['--enable-source-maps', '-e', program], { cwd });
    const [, path, line, column] = stack.match(/\/((?:core|pikaid)\/src\/\S+\.ts):(\d+):(\d+)/);
    const source = readFileSync(join(ROOT, 'packages', path), 'utf8').split('\n');
    expect(source[line - 1].slice(column - 1)).toMatch(/^new IdError\(/);
    expect(stack).toMatch(/pikaid\/src\/\S+\.ts:/);
    expect(stack).not.toMatch(/(core|pikaid)\/dist\//);
  }
}
