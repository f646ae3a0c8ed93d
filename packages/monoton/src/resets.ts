// How this package learns of `resetOrder`, which gives every order of the thread a new cursor.
import { hasResetOrder, threadOrder } from '@ids/core/internal';

/** Its cursor counts the resets. Releases share this shape at run time. */
export interface Resets {
  readonly cursor: { readonly count: number };
}

export function watchResets(): Resets {
  let count = hasResetOrder() ? 1 : 0;
  return threadOrder('monoton', () => ({ count: count++ }));
}
