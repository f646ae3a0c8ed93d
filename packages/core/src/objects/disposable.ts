/**
 * Makes `await using` call `dispose` on `target`. Call it in a constructor: by then any polyfill of
 * `Symbol.asyncDispose` has run. Where there is none, compilers look for a registered symbol.
 */
export function makeAsyncDisposable(target: object, dispose: () => Promise<void>): void {
  const key = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');
  // A method that the class or a subclass already has is left to do the job.
  if (key in target) return;
  Object.defineProperty(target, key, { value: dispose, writable: true, configurable: true });
}
