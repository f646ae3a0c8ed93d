// Errors end up in logs, and clients put passwords in theirs: ioredis keeps the arguments of a failed
// AUTH, and a URL that cannot be parsed is quoted whole.

const HIDDEN = '[hidden]';
/** Enough for an error's cause's cause's details. */
const MAX_DEPTH = 5;
const SECRET_PROPERTY = /^(args|input)$|pass|secret|token|authorization/i;
/** Each finds a secret after a lead-in, which is kept. */
const SECRETS_IN_TEXT = [
  // The whole URL, since a message may have cut it short of its `@`.
  /((?:postgres|postgresql|rediss?|valkeys?):\/\/)[^\s"]+/gi,
  /(:\/\/)[^\s/]+(?=@)/g,
  /(password=)\S+/gi,
  // How Redis answers a command that it does not know, which may be HELLO with a password.
  /(with args beginning with: ).*/g,
];

/** By its tag too, which knows the errors of other realms, such as Node's own under Jest. */
function isError(value: object): boolean {
  return value instanceof Error || {}.toString.call(value) === '[object Error]';
}

/** Whether all that it holds is in its properties, as is not so for a `Map` or a `URL`. */
function isPlainData(value: object): boolean {
  return isError(value) || Array.isArray(value) || {}.toString.call(value) === '[object Object]';
}

function emptyLike(value: object): object {
  if (isError(value)) return new Error();
  return Array.isArray(value) ? [] : {};
}

function propertyNames(value: object): string[] {
  // A `DOMException` inherits these as getters, which would not work on a copy.
  const inherited = isError(value) ? ['name', 'message', 'code'] : [];
  return [...Object.getOwnPropertyNames(value), ...inherited.filter((name) => name in value)];
}

/** Returns `value` itself if it holds no credential, and otherwise a copy in which they are hidden. */
export function withoutCredentials(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') {
    return SECRETS_IN_TEXT.reduce((text, secret) => text.replace(secret, `$1${HIDDEN}`), value);
  }
  if (typeof value !== 'object' || !value) return value;
  if (depth === MAX_DEPTH || !isPlainData(value)) return HIDDEN;

  const copy = emptyLike(value);
  let isChanged = false;
  for (const name of propertyNames(value)) {
    const original = Reflect.get(value, name);
    const isSecret = original && SECRET_PROPERTY.test(name);
    const safe = isSecret ? HIDDEN : withoutCredentials(original, depth + 1);
    isChanged ||= !Object.is(safe, original);
    const enumerable = {}.propertyIsEnumerable.call(value, name);
    Reflect.defineProperty(copy, name, {
      value: safe,
      enumerable,
      writable: true,
      configurable: true,
    });
  }
  if (!isChanged) return value;
  return isError(value) ? Object.setPrototypeOf(copy, Object.getPrototypeOf(value)) : copy;
}
