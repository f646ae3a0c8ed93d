// An alias for only the keys that there were. With no limit, clients could name every new row by its key.
import {
  describeType,
  type FormOfKeys,
  factsOf,
  invalid,
  timeOf,
  unlessRefused,
} from '@ids/core/internal';

/** A public form, or a scheme of bare keys. Its schema may be any library's, if it is synchronous. */
export interface Alias {
  readonly schema: { readonly '~standard': { readonly validate: (value: unknown) => object } };
}

/** The last integer key, or the last time in milliseconds. */
export type Limit = { readonly key: bigint } | { readonly time: number };

/** One alias that has none of its own, and each limit that it lies inside. */
export interface Bounded {
  readonly alias: Alias;
  readonly limits: readonly Limit[];
}

/** Registered, so that one build of this package can read another's. */
const BOUNDED: unique symbol = /* @__PURE__ */ Symbol.for('@ids/kinds/bounded');

/** A form and then its aliases. */
export function flatten(alias: Alias, name?: string): readonly Bounded[] {
  const parts =
    (alias as { [BOUNDED]?: Bounded[] } | undefined)?.[BOUNDED] ??
    (factsOf(alias, name).definition?.aliases?.spellings as Bounded[] | undefined);
  return parts ?? [{ alias, limits: [] }];
}

function limitOf(limit: unknown): Limit {
  const time = timeOf(limit) ?? Number.NaN;
  if (!Number.isNaN(time)) return { time };
  const isInteger = typeof limit === 'bigint' || Number.isSafeInteger(limit);
  if (isInteger && (limit as number) >= 0) return { key: BigInt(limit as number) };
  throw invalid(
    'limit',
    'a safe integer or a bigint from 0 up, or a valid Date',
    limit,
    'INVALID_ARGUMENT',
    describeType,
  );
}

/**
 * An alias for `withAliases` that reads only integer keys up to a number, or keys made up to a date. The limit
 * itself passes, and so does a key with no time, such as a UUIDv4.
 *
 * @example
 * const ticketId = withAliases(opaqueIntegers('ticket', secret), upTo(900_000, { schema: digits }));
 */
export function upTo(limit: number | bigint | Date, alias: Alias): Alias {
  const added = limitOf(limit);
  const parts = flatten(alias, 'alias').map((part) => ({
    ...part,
    limits: [...part.limits, added],
  }));
  // It has no schema of its own to give, since only the form can say what a key's time is.
  return { [BOUNDED]: parts } as object as Alias;
}

/** Refuses a limit that does not suit the form's keys, and an alias that would give a hidden form away. */
export function checkLimits({ alias, limits }: Bounded, form: FormOfKeys, name: string): void {
  const { key, isHidden } = factsOf(form);
  const hasIntegers = key.type === 'integer';
  if (limits.some((limit) => 'key' in limit !== hasIntegers)) {
    const [expected, given] = hasIntegers ? ['an integer', 'a Date'] : ['a Date', 'an integer'];
    throw invalid(
      `the limit of ${name}`,
      `${expected} for these keys`,
      given,
      'INVALID_ARGUMENT',
      String,
    );
  }
  if (isHidden && limits.length === 0 && !factsOf(alias).isHidden) {
    const expected = 'opaque or inside upTo, or clients could name every new row by its key';
    throw invalid(name, expected, 'one with no limit', 'INVALID_ARGUMENT', String);
  }
}

/** Whether a key of this form lies inside the limit. */
export function isWithin(limit: Limit, key: unknown, form: FormOfKeys): boolean {
  if ('key' in limit) return BigInt(key as number) <= limit.key;
  const { keys } = factsOf(form).definition ?? {};
  const time = unlessRefused(() => keys?.timestampOf?.(key as string));
  return time === undefined || Number(time) <= limit.time;
}
