import { sharedState } from '../thread/shared-state.js';

/** Reports a doubtful call that has to go on working. Each message is shown once in a thread. */
export function warnOnce(message: string): void {
  const shown = sharedState('warnings', () => new Set<string>());
  if (shown.has(message)) return;
  shown.add(message);
  globalThis.console?.warn(`@ids: ${message}`);
}
