// Every package at once, in a realm that has the language and little else.
import { randomBytes } from 'node:crypto';
import { createContext, runInContext } from 'node:vm';
import { beforeAll, expect, it } from 'vitest';
import { bundle, checksFolder } from '../support/checks.js';

let script;
beforeAll(async () => {
  const main = `import { runChecks } from './checks.js'; runChecks().then(done, fail);`;
  script = await bundle(checksFolder({ 'main.js': main }), { format: 'iife' });
});

const timers = { setTimeout, clearTimeout, setInterval, clearInterval };

function runChecksIn(globals, setUp = '') {
  return new Promise((done, fail) => {
    const context = createContext({ crypto, ...timers, ...globals, done, fail });
    runInContext(`${setUp};${script}`, context);
  });
}

const refuse = () => {
  throw new Error('not supported here');
};

it.each([
  ['no performance, process, TextDecoder, Buffer, btoa or Symbol.asyncDispose', {}],
  ['a stub for performance', { performance: { now() {} } }],
  ['a process.getBuiltinModule that throws', { process: { getBuiltinModule: refuse } }],
  ['a TextDecoder that throws', { TextDecoder: refuse }],
  [
    'one random byte in each element',
    { crypto: { getRandomValues: (array) => array.set(randomBytes(array.length)) } },
  ],
])('passes with %s', async (_, globals) => {
  expect(await runChecksIn(globals)).toMatchObject({ engine: 'inline', workerFailures: 0 });
});

it.each(['Atomics', 'SharedArrayBuffer', 'WebAssembly', 'WeakRef', 'FinalizationRegistry'])(
  'passes without %s',
  async (name) => {
    expect(await runChecksIn({}, `delete globalThis.${name}`)).toMatchObject({ engine: 'inline' });
  },
);

it.each([
  ['no crypto', undefined],
  [
    'a getRandomValues that returns its bytes',
    { getRandomValues: (array) => randomBytes(array.length) },
  ],
  ['a constant getRandomValues', { getRandomValues: (array) => array.fill(7) }],
])('refuses %s by name', async (_, crypto) => {
  await expect(runChecksIn({ crypto })).rejects.toMatchObject({
    code: 'NO_RANDOM_SOURCE',
    message: expect.stringContaining('crypto.getRandomValues'),
  });
});
