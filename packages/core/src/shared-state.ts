/**
 * State that every copy of these packages in one thread shares: ESM and CommonJS, or two versions.
 * Since old and new releases meet here, the shape stored under a name may never change.
 */
export function sharedState<State>(name: string, create: () => State): State {
  const store = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(`@ids/${name}`);
  store[key] ??= create();
  return store[key] as State;
}
