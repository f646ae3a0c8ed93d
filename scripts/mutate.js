// Mutation testing: changes the source in small ways, and lists each change that no test notices.
//
//   pnpm mutate                    every library
//   pnpm mutate pikaid             one package
//   pnpm mutate pikaid --concurrency 1 --mutate src/order.ts
//   pnpm mutate sha3-cache --mutate src/cache/ring.ts --testFiles test/ring.test.ts
//
// Options after the package go to Stryker. Results are kept in the package's .reports/, so that a
// second run tries only what has changed. `--force` tries everything again.
//
// `--testFiles` is quicker, but Stryker then never applies a change to a top-level constant, and lists
// it as unnoticed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import settings from '../tooling/mutation/stryker.js';
import { buildQuietly } from './build-quietly.js';
import { PUBLISHED, SCOPE } from './packages.js';

const PACKAGES = PUBLISHED.map((name) => name.slice(SCOPE.length)).filter((name) => name !== 'cli');
const SHOWN_CHARACTERS = 60;

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Runs Stryker on a package, and ends this program if that fails. */
function runStryker(name, options) {
  const stryker = fromRoot('node_modules/@stryker-mutator/core/bin/stryker.js');
  const args = [stryker, 'run', fromRoot('tooling/mutation/stryker.js'), ...options];
  const cwd = fromRoot(`packages/${name}`);
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function shorten(code) {
  const line = code.replace(/\s+/g, ' ');
  return line.length > SHOWN_CHARACTERS ? `${line.slice(0, SHOWN_CHARACTERS)}…` : line;
}

/** The code between two positions, whose lines and columns count from 1. */
function codeAt(source, { start, end }) {
  const lines = source.split('\n').slice(start.line - 1, end.line);
  lines.push(lines.pop().slice(0, end.column - 1));
  return lines.join('\n').slice(start.column - 1);
}

function readMutants(name) {
  const report = fromRoot(`packages/${name}/${settings.jsonReporter.fileName}`);
  const { files } = JSON.parse(readFileSync(report, 'utf8'));
  return Object.entries(files).flatMap(([file, { source, mutants }]) =>
    mutants
      .map((mutant) => ({
        ...mutant,
        file,
        line: mutant.location.start.line,
        original: codeAt(source, mutant.location),
      }))
      .sort((a, b) => a.line - b.line),
  );
}

function printResults(name) {
  const mutants = readMutants(name);
  const having = (...statuses) => mutants.filter(({ status }) => statuses.includes(status));
  const unnoticed = having('Survived', 'NoCoverage');
  for (const { file, line, original, replacement, status } of unnoticed) {
    const note = status === 'NoCoverage' ? '  (never run)' : '';
    console.log(`${file}:${line}  ${shorten(original)}  →  ${shorten(replacement)}${note}`);
  }
  const noticed = having('Killed', 'Timeout').length;
  const total = noticed + unnoticed.length;
  const score = ((100 * noticed) / total).toFixed(1);
  console.log(
    `${name}: ${score}%, ${noticed} of ${total} noticed, ${having('Timeout').length} by a time-out`,
  );
}

// pnpm passes on the `--` that npm users put before a script's arguments.
const options = process.argv.slice(2).filter((argument) => argument !== '--');
const namesPackage = options.length > 0 && !options[0].startsWith('-');
const names = namesPackage ? [options.shift()] : PACKAGES;
if (!PACKAGES.includes(names[0])) {
  console.error(`package must be one of ${PACKAGES.join(', ')}, got ${names[0]}`);
  process.exit(2);
}

for (const name of names) {
  buildQuietly([`@ids/${name}`]);
  runStryker(name, options);
  printResults(name);
}
