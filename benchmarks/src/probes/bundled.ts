import { timed } from '../statistics.js';

/** Milliseconds to load and run a bundle. */
export function startUp(url: string): Promise<number> {
  return timed(() => import(url));
}
