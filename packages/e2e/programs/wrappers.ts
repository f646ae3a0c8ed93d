// Code that people write around our types. It compiles with every release from b4606e6 on, and is never run.
import * as mid from '@ids/monotonic-id';
import { opaqueScheme, type Secrets } from '@ids/opaque';
import * as pikaid from '@ids/pikaid';
import {
  type KeyScheme,
  type PrefixedKeyScheme,
  type PrefixedScheme,
  type PrefixedSortedKeyScheme,
  type PrefixedTimedKeyScheme,
  type Prefixing,
  type Scheme,
  type TimedKeyScheme,
  type TimedScheme,
  withPrefix,
} from '@ids/pikaid';

const bare = pikaid.createScheme();
const userId = withPrefix('usr', bare);
const orderId = withPrefix('ord', bare);
const rowId = mid.withPrefix('row', mid.createScheme({ form: 'uuidv7' }));
type UserId = ReturnType<typeof userId.generate>;

declare const text: string;
declare const ownBrand: string & { readonly brand: 'mine' };
const { timestampOf } = userId;

export const dates: Date[] = [
  userId.timestampOf(text),
  userId.timestampOf(`usr_${text}`),
  userId.timestampOf(ownBrand),
  timestampOf(userId.generate()),
  ...[text].map(userId.timestampOf),
  ...[userId, orderId, rowId, bare].map((scheme) => scheme.timestampOf(scheme.generate())),
];
export const asFunction: (id: string) => Date = userId.timestampOf;
export const generic = <Id extends string>(id: Id): Date => userId.timestampOf(id);
export const ageOf = <Kind extends typeof userId>(kind: Kind): Date =>
  kind.timestampOf(kind.generate());
export const timed: TimedScheme<string>[] = [userId, bare];
export const exact: TimedScheme<UserId> = userId;
export const keys: [KeyScheme<string>, TimedKeyScheme<string>] = [userId, userId];
export const anyText = (scheme: TimedScheme<UserId>): Date =>
  scheme.timestampOf(orderId.generate());

declare const plain: Scheme<string>;
const byHand: TimedScheme<string> = {
  ...plain,
  timestampOf: (id) => new Date(id),
  range: (from: Date, to: Date) => ({ min: from.toJSON(), max: to.toJSON() }),
  generateAt: (date) => date.toJSON(),
};
export const prefixedByHand: Date = withPrefix('own', byHand).timestampOf(text);

declare const options: mid.SchemeOptions;
export const ofOptions: TimedScheme<mid.MonotonicId | mid.Branded<'uuidv6'>> =
  mid.createScheme(options);

export const ofAnyId = <Id extends string>(
  scheme: TimedKeyScheme<Id>,
): PrefixedTimedKeyScheme<'usr', Id> => withPrefix('usr', scheme);
export const ofAnyScheme = <Keys extends TimedKeyScheme<string>>(scheme: Keys): Date =>
  withPrefix('usr', scheme).timestampOf(text);
export const withTypeArguments: PrefixedTimedKeyScheme<'usr', pikaid.Pikaid> = withPrefix<
  'usr',
  pikaid.Pikaid
>('usr', bare);
export const bareWithTypeArguments: PrefixedScheme<'usr', pikaid.Pikaid> = withPrefix<
  'usr',
  pikaid.Pikaid
>('usr', pikaid);
export const ofAny: Uint8Array = withPrefix('usr', JSON.parse(text)).toBytes(text);
export const prefixedKeys: PrefixedKeyScheme<'usr', pikaid.Pikaid> = userId;
export const sortedKeys: PrefixedSortedKeyScheme<'usr', pikaid.Pikaid> = userId;
export const prefixingByHand: Prefixing<'usr', pikaid.Pikaid> = {
  parse: userId.parse,
  format: userId.format,
};
export const keysByHand: TimedKeyScheme<pikaid.Pikaid> = {
  ...bare,
  fromBytes: (bytes: Uint8Array) => bare.fromBytes(bytes.slice()),
  range: (from?: Date | number, to?: Date | number) => bare.range(from, to),
  generateAt: (date: Date) => bare.generateAt(date),
};

type KindOf<Prefix extends string> = mid.PublicForm<Prefix, mid.TypeId<Prefix>, mid.Uuid>;
export const kindOf = <Prefix extends string>(
  prefix: Prefix,
  sources?: mid.SourceOptions,
): KindOf<Prefix> => mid.typeidScheme(prefix, sources);
export const passedOn = (...args: Parameters<typeof mid.typeidScheme>): mid.Uuid =>
  mid.typeidScheme(...args).parse(text);
export const asReturned: ReturnType<typeof mid.typeidScheme<'user'>> = mid.typeidScheme('user');

export const hidden = <Prefix extends string>(prefix: Prefix, secrets: Secrets) =>
  opaqueScheme(prefix, mid.createScheme({ form: 'uuidv7' }), secrets);
export const countOf = (secrets: Secrets): number => secrets?.length ?? 0;
export const firstOf = (secrets: Parameters<typeof opaqueScheme>[2]): string | undefined =>
  typeof secrets === 'string' ? secrets : secrets?.[0].secret;
