// Lets a method be passed on its own, as in an ORM's `default: ids.next`.

/** Gives `target` a method that, like one of a class, is not listed among its keys. */
export function defineMethod(
  target: object,
  name: string,
  value: (...args: unknown[]) => unknown,
): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** Binds methods to `target`. Each call looks the method up anew, so overrides and spies apply. */
export function bindMethods<Target extends object>(
  target: Target,
  ...names: (keyof Target & string)[]
): void {
  const prototype = Object.getPrototypeOf(target);
  for (const name of names) {
    defineMethod(target, name, (...args) => prototype[name].apply(target, args));
  }
}
