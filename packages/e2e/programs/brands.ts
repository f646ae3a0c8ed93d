// Compiled by every supported TypeScript, never run. Each @ts-expect-error fails if its line is accepted.
import * as mid from '@ids/monotonic-id';
import { type OpaqueId, opaqueScheme } from '@ids/opaque';
import * as pikaid from '@ids/pikaid';
import { withPrefix } from '@ids/pikaid';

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

export const kind: mid.TypeIdScheme<'member'> = memberId;
export const anyKinds: mid.TypeIdScheme<string>[] = [memberId, mid.typeidScheme('team')];
// @ts-expect-error: another prefix
export const otherKind: mid.TypeIdScheme<'team'> = memberId;
