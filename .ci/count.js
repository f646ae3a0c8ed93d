// Lists what failed, and adds up the test reports in a folder.
// A step that failed with no failed test counts as one failure.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const MESSAGE_LINES = 12;

const [folder, ...failedSteps] = process.argv.slice(2);
const files = readdirSync(folder).flatMap(
  (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).testResults,
);

function printFailure(title, message = '') {
  const lines = message.split('\n').filter(Boolean).slice(0, MESSAGE_LINES);
  console.log([`FAILED: ${title}`, ...lines].join('\n    '));
}

// The run prints thousands of lines, and a log may keep only the last.
for (const { name, message, assertionResults } of files) {
  const path = relative('.', name);
  if (message) printFailure(path, message);
  const notPassed = assertionResults.filter(({ status }) => status !== 'passed');
  const failures = notPassed.filter(({ status }) => status === 'failed');
  for (const { fullName, failureMessages } of failures) {
    printFailure(`${path}: ${fullName}`, failureMessages.join('\n'));
  }
  const skipped = notPassed.length - failures.length;
  if (skipped > 0) printFailure(`${path}: ${skipped} skipped`);
}
for (const step of failedSteps) printFailure(step);

const tests = files.flatMap(({ assertionResults }) => assertionResults);
const passed = tests.filter(({ status }) => status === 'passed').length;
// A skipped test is a failed one.
const failed = tests.length - passed || failedSteps.length;
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
