// Stryker's settings. scripts/mutate.js runs it in a package's folder.
import { fileURLToPath } from 'node:url';

export default {
  mutate: ['src/**/*.ts', '!src/generated/**'],
  ignorePatterns: ['.reports', '.turbo'],
  // With pnpm, Stryker does not find its plugins by itself.
  plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
  testRunner: 'vitest',
  vitest: { configFile: fileURLToPath(new URL('./vitest.ts', import.meta.url)) },
  // A mutant meets only the tests that reach it, and only until one fails.
  coverageAnalysis: 'perTest',
  // A time-out counts as noticed, so the limit leaves room for a busy machine.
  timeoutFactor: 2,
  timeoutMS: 10_000,
  dryRunTimeoutMinutes: 15,
  incremental: true,
  incrementalFile: '.reports/mutation-incremental.json',
  reporters: ['json', process.stdout.isTTY ? 'progress' : 'progress-append-only'],
  jsonReporter: { fileName: '.reports/mutation.json' },
  cleanTempDir: 'always',
};
