import fc from 'fast-check';
import { beforeEach, vi } from 'vitest';

// Nobody reads the counterexample, so shrinking it is wasted time.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true });

const current = vi.hoisted(() => ({ test: undefined }));
beforeEach((test) => {
  current.test = test;
});

// Another process loads the build, which holds no mutants, so a test that starts one ends there.
vi.mock('../testing/processes.js', async (importOriginal) => {
  const original = await importOriginal();
  const runModule = (...args) => (current.test ? current.test.skip() : original.runModule(...args));
  return { ...original, runModule };
});
