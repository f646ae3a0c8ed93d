/**
 * Settles as `work` does, or rejects with the signal's reason as soon as it aborts. A client's requests
 * cannot be cancelled, so the work itself goes on.
 */
export function untilAborted<Result>(
  work: Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/**
 * Gives a `cause` to the error that the platform made for an aborted signal. It is changed in place,
 * since callers may compare it with `signal.reason`. A reason of the caller's own is left alone.
 */
export function explainAbort(reason: unknown, cause: unknown): void {
  const { name } = Object(reason);
  if (name !== 'TimeoutError' && name !== 'AbortError') return;
  Reflect.defineProperty(reason as Error, 'cause', {
    value: cause,
    writable: true,
    configurable: true,
  });
}
