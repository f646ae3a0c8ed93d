type Store = Record<symbol, unknown>;

/** The last resort, where a hardened host lets nothing that copies share be written to. */
const ownStore: Store = {};

/**
 * State that every copy of these packages in one thread shares: ESM and CommonJS, or two versions.
 * Since old and new releases meet here, the shape stored under a name may never change.
 */
export function sharedState<State>(name: string, create: () => State): State {
  const key = Symbol.for(`@ids/${name}`);
  const canHold = (host: object): boolean => key in host || Reflect.set(host, key, undefined);
  // Where `globalThis` is locked, copies can still meet on a built-in that they all see.
  let store = globalThis as unknown as Store;
  if (!canHold(store)) store = canHold(Symbol) ? (Symbol as unknown as Store) : ownStore;
  store[key] ??= create();
  return store[key] as State;
}
