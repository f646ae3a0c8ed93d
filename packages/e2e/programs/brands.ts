// Compiled by every supported TypeScript, never run. Each @ts-expect-error fails if its line is accepted.
import * as mid from '@ids/monotonic-id';
import * as pikaid from '@ids/pikaid';
import {
  type KeyScheme,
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
