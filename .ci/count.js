// Adds up the test reports. A step that failed with no failed test counts as one failure.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const reports = readdirSync('packages')
  .map((name) => `packages/${name}/.reports/tests.json`)
  .filter((path) => existsSync(path))
  .map((path) => JSON.parse(readFileSync(path, 'utf8')));
const sum = (count) => reports.reduce((total, report) => total + count(report), 0);

const passed = sum((report) => report.numPassedTests);
// A skipped test is a failed one.
const failed = sum((report) => report.numTotalTests) - passed || Number(process.argv[2]);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
