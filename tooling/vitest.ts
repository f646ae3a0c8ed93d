import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: { '#testing': fileURLToPath(new URL('./testing/index.ts', import.meta.url)) },
  },
  test: {
    root: process.cwd(),
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    restoreMocks: true,
    unstubGlobals: true,
    setupFiles: [fileURLToPath(new URL('./testing/setup.ts', import.meta.url))],
    reporters: ['default', ['json', { outputFile: '.reports/tests.json' }]],
  },
});
