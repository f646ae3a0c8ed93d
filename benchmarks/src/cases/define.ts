// What a case is, and helpers for writing one.

/** Loads what it needs, and returns the function to time, or `undefined` if the runtime lacks it. */
export type Case = () => Promise<Timed>;
export type Cases = Record<string, Case>;
type Timed = (() => unknown) | undefined;

/** A case that needs one module. Nothing else is loaded into its process. */
export function using<Module>(
  load: () => Promise<Module>,
  make: (module: Module) => Timed | Promise<Timed>,
): Case {
  return async () => make(await load());
}

/** A case that cannot run in a browser. */
export function onServer(run: Case): Case {
  return async () => (globalThis.process ? run() : undefined);
}

/** Calls `use` on 1024 inputs in turn, so that no result can be cached or folded away. */
export function cycle<Input>(make: () => Input, use: (input: Input) => unknown): () => unknown {
  const inputs = Array.from({ length: 1024 }, () => make());
  let turn = 0;
  return () => use(inputs[turn++ & 1023]);
}

export function casesFor<Key extends string | number>(
  keys: readonly Key[],
  name: (key: Key) => string,
  make: (key: Key) => Case,
): Cases {
  return Object.fromEntries(keys.map((key) => [name(key), make(key)]));
}

/** Reads a result's last character, so that a rope pays for being flattened. */
export function consume(result: unknown): unknown {
  return typeof result === 'string' ? result.charCodeAt(result.length - 1) : result;
}
