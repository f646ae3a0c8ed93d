import { mergeConfig } from 'vitest/config';
import shared from '../../tooling/vitest.js';

export default mergeConfig(shared, {
  test: {
    globalSetup: 'support/setup.ts',
    testTimeout: 400_000,
    // Even on two cores, since the tests of leases mostly wait.
    maxWorkers: 3,
    // The built packages are linked, and must run as Node loads them.
    server: { deps: { external: [/\/packages\/[\w-]+\/(dist|commonjs)\//] } },
  },
});
