type Method = (...args: unknown[]) => unknown;

/** Whether `name` is a method that `target` inherits, and not, say, a subclass's getter. */
function inheritsMethod(target: object, name: string): boolean {
  for (let holder = target; holder; holder = Object.getPrototypeOf(holder)) {
    const property = Object.getOwnPropertyDescriptor(holder, name);
    if (property) return typeof property.value === 'function';
  }
  return false;
}

/**
 * Makes a method work detached from `target`, as in an ORM's `default: ids.next`. Unlike `bind`, it
 * looks the method up on each call, so overrides and later spies apply. A hot method can bring its own
 * `bound` function, which the compiler can then inline.
 */
export function bindMethod(target: object, name: string, bound?: Method): void {
  if (!inheritsMethod(target, name)) return;
  const prototype = Object.getPrototypeOf(target);
  const value = bound ?? ((...args: unknown[]) => prototype[name].apply(target, args));
  // Like a method of a class, it is not listed among the keys.
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}
