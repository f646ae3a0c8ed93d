/**
 * Makes methods work detached from `target`, as in `const { getId } = service`. Unlike `bind`, it
 * looks the method up on each call, so a spy or patch that is later put on the prototype is called.
 */
export function bindMethods<Target extends object>(target: Target, names: (keyof Target)[]): void {
  for (const name of names) {
    Object.defineProperty(target, name, {
      value: (...args: unknown[]) => Object.getPrototypeOf(target)[name].apply(target, args),
      writable: true,
      configurable: true,
    });
  }
}
