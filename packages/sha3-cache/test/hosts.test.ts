// Hosts that lack a global, or have a stub for it.
import v8 from 'node:v8';
import { describe, expect, it, vi } from 'vitest';
import { draw, runModule } from '#testing';
import { patiently, replaceCsprng, started, startedOn } from './support.js';

const GLOBALS = [
  'performance',
  'process',
  'navigator',
  'Atomics',
  'SharedArrayBuffer',
  'WebAssembly',
  'WeakRef',
  'FinalizationRegistry',
  'MessageChannel',
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'TextDecoder',
];

/** Runs `setUp` before the package loads, and then uses all of it. Gives the two engines. */
function enginesAfter(setUp) {
  const { distinct, engines } = runModule(`
    const { stdout } = process;
    // Node loads these lazily, and needs the real globals to do so.
    void [crypto, performance, MessageChannel];
    const refuse = () => { throw new Error('not supported here'); };
    const replace = (name, value) => Object.defineProperty(globalThis, name, { value });
    ${setUp};
    const ids = [];
    const engines = [];
    for (const entry of ['@ids/sha3-cache', '@ids/sha3-cache/sip-hash']) {
      const { createId, createScheme, IdsService } = await import(entry);
      const service = new IdsService({ cacheSize: 5000 }).start();
      await service.filled();
      for (let turn = 0; turn < 7000; turn++) ids.push(service.getId().asBase64());
      ids.push(createId().asHex(), createScheme?.().generate());
      await service.filled();
      engines.push(service.stats().engine);
      await service.stop();
    }
    stdout.write(JSON.stringify({ distinct: new Set(ids).size, engines }));`);
  expect(distinct).toBe(14_004);
  return engines.join();
}

describe('the whole package works', () => {
  const inThreads = 'threads,threads';
  const inline = 'inline,inline';
  const stub = 'new Proxy(function () { refuse(); }, { get: () => refuse })';

  it.each([
    ['without performance', 'delete globalThis.performance', inThreads],
    ['without FinalizationRegistry', 'delete globalThis.FinalizationRegistry', inThreads],
    ['without WebAssembly', 'delete globalThis.WebAssembly', 'inline,threads'],
    ['with shared memory but no Atomics', 'delete globalThis.Atomics', inline],
    ['with an empty Atomics', 'replace("Atomics", {})', inline],
    ['where getBuiltinModule throws', 'process.getBuiltinModule = refuse', inline],
    [
      'with only timers',
      'delete globalThis.MessageChannel; delete globalThis.SharedArrayBuffer',
      inline,
    ],
    [
      'with no optional global',
      GLOBALS.map((name) => `delete globalThis.${name}`).join(';'),
      inline,
    ],
    [
      'where every optional global throws',
      GLOBALS.filter((name) => name !== 'TextDecoder')
        .map((name) => `replace('${name}', ${stub})`)
        .join(';'),
      inline,
    ],
  ])('%s', (_, setUp, engines) => {
    expect(enginesAfter(setUp)).toBe(engines);
  });
});

it('is disposed of through the registered symbol where Symbol.asyncDispose is missing', () => {
  const engine = runModule(`
    const { asyncDispose, ...others } = Object.getOwnPropertyDescriptors(Symbol);
    globalThis.Symbol = Object.defineProperties(Symbol.bind(), others);
    const { IdsService } = await import('@ids/sha3-cache');
    const service = new IdsService({ cacheSize: 10 }).start();
    await service[Symbol.for('Symbol.asyncDispose')]();
    console.log(JSON.stringify(service.stats().engine));`);
  expect(engine).toBe('stopped');
});

it('fills inline in a process that came from a startup snapshot', () => {
  vi.spyOn(process, 'execArgv', 'get').mockReturnValue(['--snapshot-blob=blob']);
  expect(started({ cacheSize: 10 }).stats().engine).toBe('inline');
});

it('uses nothing that a startup snapshot cannot hold while one is being built', async () => {
  // Newer Nodes load this on first use, and would then believe the spy.
  void crypto;
  vi.spyOn(process, 'execArgv', 'get').mockReturnValue(['--build-snapshot']);
  vi.spyOn(v8.startupSnapshot, 'isBuildingSnapshot').mockReturnValue(true);
  const channel = vi.spyOn(globalThis, 'MessageChannel');
  const register = vi.spyOn(FinalizationRegistry.prototype, 'register');
  await startedOn('inline', { cacheSize: 10_000 }).filled();
  expect([channel.mock.calls, register.mock.calls]).toEqual([[], []]);
});

it('refills inline although its timer was a fake one that never fired', async () => {
  vi.useFakeTimers();
  const service = startedOn('inline', { cacheSize: 100 });
  vi.useRealTimers();
  await vi.waitFor(() => {
    expect(draw(service.getIdFromCache, 1024).some(Boolean)).toBe(true);
  }, patiently);
});

it.each([
  ['gives wrong answers', () => {}],
  ['traps', () => expect.fail()],
])('hashes in JavaScript where the kernel %s', (_, hashInPairs) => {
  const { Instance, Module } = WebAssembly;
  function BrokenInstance(module) {
    return { exports: { ...new Instance(module).exports, hashInPairs } };
  }
  vi.stubGlobal('WebAssembly', { Module, Instance: BrokenInstance });
  replaceCsprng(crypto.getRandomValues.bind(crypto));
  expect(started({ cacheSize: 10 }).stats()).toMatchObject({
    kernel: 'javascript',
    engine: 'inline',
  });
});
