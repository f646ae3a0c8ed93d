import { defineConfig } from 'vitest/config';
import shared from '../../tooling/vitest.js';

export const SLOW_TESTS = 'test/slow/*.test.ts';
const DATABASE_TESTS = [
  'test/leases/*.test.ts',
  'test/{database*,drizzle*,orms,paging,sql-functions,uuidv7}.test.ts',
];

/** A group of test files, which `--project` picks by its name. */
export const project = (name, files) => ({
  resolve: shared.resolve,
  test: {
    ...shared.test,
    ...files,
    name,
    testTimeout: 400_000,
    // The built packages are linked, and must run as Node loads them.
    server: { deps: { external: [/\/packages\/[\w-]+\/(dist|commonjs)\//] } },
  },
});

/** Runs these groups together, after one set-up. */
export const configOf = (...projects) =>
  defineConfig({
    test: {
      projects,
      globalSetup: 'support/setup.ts',
      reporters: shared.test.reporters,
      // More than there are cores, since many tests wait for a server or a download.
      maxWorkers: 4,
    },
  });

export default configOf(
  project('databases', { include: DATABASE_TESTS }),
  project('packaging', { exclude: [SLOW_TESTS, ...DATABASE_TESTS] }),
);
