import { expect, it, onTestFinished, vi } from 'vitest';

const KEY = Symbol.for('@ids/seed');

/** Core as a new process would have it. */
async function freshCore() {
  const before = globalThis[KEY];
  globalThis[KEY] = undefined;
  onTestFinished(() => {
    globalThis[KEY] = before;
  });
  vi.resetModules();
  return import('../src/thread/reseed.js');
}

it('counts up, and tells each listener until it leaves', async () => {
  const { currentSeed, offReseed, onReseed, reseed } = await freshCore();
  const seen = [currentSeed()];
  const listener = () => seen.push(currentSeed());
  onReseed(listener);
  reseed();
  offReseed(listener);
  reseed();
  expect([...seen, currentSeed()]).toEqual([1, 2, 3]);
});

// packages/e2e builds real snapshots. This shows that each sign of one is enough.
it.each([
  ['a flag', ['--build-snapshot'], SharedArrayBuffer, [2, 3]],
  ["a single executable's flag", ['--experimental-sea-config'], SharedArrayBuffer, [2, 3]],
  ['no shared memory', [], undefined, [2, 3]],
  ['neither', [], SharedArrayBuffer, [1, 1]],
])('reseeds around a startup snapshot, given %s', async (_, execArgv, memory, expected) => {
  const { currentSeed } = await freshCore();
  const [onWrite, onRestore] = [[], []];
  const startupSnapshot = {
    addSerializeCallback: (callback) => onWrite.push(callback),
    addDeserializeCallback: (callback) => onRestore.push(callback),
  };
  vi.stubGlobal('process', { execArgv, getBuiltinModule: () => ({ startupSnapshot }) });
  vi.stubGlobal('SharedArrayBuffer', memory);
  currentSeed();
  const counts = [onWrite, onRestore].map((callbacks) => {
    for (const callback of callbacks) callback();
    return currentSeed();
  });
  vi.unstubAllGlobals();
  expect(counts).toEqual(expected);
});
