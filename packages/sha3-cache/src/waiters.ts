const POLL_MS = 2;

/**
 * Promises that wait for a condition. They poll, since a worker could only announce it with a message
 * for every batch, and the timer is what keeps the process alive.
 */
export class Waiters {
  readonly #rejections = new Set<(reason: unknown) => void>();

  async until(condition: () => boolean, signal: AbortSignal | undefined): Promise<void> {
    if (signal?.aborted) throw signal.reason;
    if (condition()) return;
    let cleanUp = (): void => {};
    await new Promise<void>((resolve, reject) => {
      const abort = (): void => reject(signal?.reason);
      const timer = setInterval(() => {
        try {
          if (condition()) resolve();
        } catch (error) {
          reject(error);
        }
      }, POLL_MS);
      signal?.addEventListener('abort', abort);
      this.#rejections.add(reject);
      cleanUp = () => {
        clearInterval(timer);
        signal?.removeEventListener('abort', abort);
        this.#rejections.delete(reject);
      };
    }).finally(() => cleanUp());
  }

  rejectAll(reason: unknown): void {
    for (const reject of this.#rejections) reject(reason);
  }
}
