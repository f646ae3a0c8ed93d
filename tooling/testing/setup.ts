import fc from 'fast-check';
import { afterEach, vi } from 'vitest';

fc.configureGlobal({ seed: 20_261_221, numRuns: 500 });

afterEach(() => {
  vi.useRealTimers();
});
