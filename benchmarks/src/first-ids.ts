// Milliseconds from `import` to the first ID of a new process.
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { typeIdCase } from './cases/public-forms.js';
import { probeOn } from './children.js';
import type { Effort } from './effort.js';
import { casesIn, FIRST_IDS } from './pairings.js';
import type { Times } from './results.js';
import { alternate, jobsFor } from './rounds.js';
import type { RuntimeName } from './runtimes.js';

const FOLDER = new URL('../.reports/bundles/', import.meta.url);

/** For each case that is bundled, a program that makes one ID. */
const PROGRAMS: Record<string, string> = {
  'shortId()': "import { shortId } from '@ids/short-id'; export default shortId();",
  'nanoid(14)': "import { nanoid } from 'nanoid'; export default nanoid(14);",
  'uuidv7()': "import { uuidv7 } from '@ids/monotonic-id'; export default uuidv7();",
  'uuid v7': "import { v7 } from 'uuid'; export default v7();",
  "typeid('user')": "import { typeid } from '@ids/monotonic-id'; export default typeid('user');",
  [typeIdCase('uniku TypeID', 'generate')]:
    "import { typeid } from 'uniku/typeid'; export default typeid('user');",
};

function bundle(name: string, runtime: RuntimeName): string {
  const file = new URL(`${runtime}-${name}.mjs`.replace(/[^\w.]+/g, '-'), FOLDER);
  mkdirSync(FOLDER, { recursive: true });
  buildSync({
    stdin: { contents: PROGRAMS[name], resolveDir: fileURLToPath(FOLDER) },
    outfile: fileURLToPath(file),
    bundle: true,
    format: 'esm',
    platform: 'node',
    conditions: runtime === 'Bun' ? ['bun'] : [],
  });
  return file.href;
}

/** Where a cold start matters, code is bundled. */
export function measureBundledStartUp(
  runtime: RuntimeName,
  isWanted: (name: string) => boolean,
  { starts }: Effort,
): Times {
  const names = runtime === 'Chromium' ? [] : Object.keys(PROGRAMS).filter(isWanted);
  const files = Object.fromEntries(names.map((name) => [name, bundle(name, runtime)]));
  return alternate(
    starts,
    jobsFor(names, (name) => probeOn(runtime, 'bundled', 'startUp', files[name])),
  );
}

/** The packages as they are installed. This has no target, so a quick run leaves it out. */
export function measureStartUp(runtime: RuntimeName, { isComplete, starts }: Effort): Times {
  const names = runtime === 'Chromium' || !isComplete ? [] : casesIn(FIRST_IDS);
  return alternate(
    starts,
    jobsFor(names, (name) => probeOn(runtime, 'plain', 'startUp', name)),
  );
}
