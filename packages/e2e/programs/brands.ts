// Compiled by every supported TypeScript, never run. Each @ts-expect-error fails if its line is accepted.
import * as mid from '@ids/monotonic-id';
import { type OpaqueId, opaqueScheme } from '@ids/opaque';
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

export const read: UserId[] = [
  userId.from(''),
  userId.format(''),
  userId.fromBytes(userId.toBytes('')),
];
export const uuid: mid.UuidV7 = rowId.parse('');

// @ts-expect-error: another prefix
userId.timestampOf(orderId.generate());
// @ts-expect-error: another prefix
userId.toBytes(orderId.generate());
// @ts-expect-error: no prefix
userId.timestampOf(bare.generate());
// @ts-expect-error: a prefix
bare.timestampOf(userId.generate());
// @ts-expect-error: another scheme
bare.timestampOf(uuid);
// @ts-expect-error: detached
[orderId.generate()].map(userId.timestampOf);

const memberId = mid.typeidScheme('member');
export const members: mid.TypeId<'member'>[] = [
  mid.typeid('member'),
  memberId.generate(),
  memberId.format(mid.uuidv7()),
  memberId.generateAt(0),
  memberId.range(null, 0).max,
  memberId.fromBytes(new ArrayBuffer(16)),
];
export const prefixes: ['member', 'usr', `member_${string}`] = [
  memberId.prefix,
  userId.prefix,
  mid.typeid('member'),
];
export const anyUuids: mid.Uuid[] = [mid.uuidv7(), memberId.parse('')];
// @ts-expect-error: a missing prefix would silently give IDs with none
mid.typeidScheme('member' as string | undefined);
export const digits: mid.TypeId[] = [mid.typeid(), mid.typeidScheme().generate()];
// @ts-expect-error: another prefix
memberId.toBytes(mid.typeid('team'));
// @ts-expect-error: an old row's key may be of any version
export const version7: mid.UuidV7 = memberId.parse('');
// @ts-expect-error: a prefixed UUID is no TypeID
export const notTypeId: mid.TypeId<'row'> = rowId.generate();

const secretId = opaqueScheme('order', mid.createScheme({ form: 'uuidv7' }), undefined);
export const opaque: [OpaqueId<'order'>, mid.UuidV7] = [secretId.generateAt(0), secretId.parse('')];
// @ts-expect-error: a TypeID is not opaque
secretId.timestampOf(mid.typeid('order'));

// All that follows compiled with earlier releases.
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
