// The one time limit of a connection that a lease opens for itself.
import { withoutCredentials } from './credentials.js';

/** The longest that a request may take, with making and connecting its client. */
const ANSWER_WAIT_MS = 5000;
const STEP_MS = 500;

interface Watch {
  /** Aborts when the wait is over, or the request has ended. */
  readonly signal: AbortSignal;
  stop(): void;
}

/**
 * The wait is counted in steps, so that a process which was busy, as many are at start-up, reads the
 * answer that came meanwhile.
 */
export function watchForSilence(lastError: () => unknown): Watch {
  const controller = new AbortController();
  let waitedMs = 0;
  const timer = setInterval(() => {
    waitedMs += STEP_MS;
    if (waitedMs < ANSWER_WAIT_MS) return;
    const cause = withoutCredentials(lastError());
    controller.abort(
      new Error(`the server gave no answer in ${waitedMs} ms`, cause ? { cause } : {}),
    );
  }, STEP_MS);
  return {
    signal: controller.signal,
    stop() {
      clearInterval(timer);
      controller.abort();
    },
  };
}
