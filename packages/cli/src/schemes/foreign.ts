// Other people's IDs, which the command names but does not make.

import { timeFirst } from './details.js';
import { isTypeIdPrefix } from './typeid.js';
import { type Details, type IdKind, NO_READINGS } from './types.js';
import { uuidIn, uuidOfAnyForm, uuidVariant } from './uuid-forms.js';
import { isV7 } from './uuidv7.js';

const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

const UUID_NOTES: Record<string, string> = {
  'version 2': 'A DCE Security UUID. It keeps too little of its time to show.',
  'version 3': 'An MD5 hash of a name. It shows no time.',
  'version 4': 'Random. It shows no time.',
  'version 5': 'A SHA-1 hash of a name. It shows no time.',
  'version 8': 'Laid out by its maker. It shows no standard time.',
};

/** Versions 1, 6 and 7 are left out: they are ours. */
const uuid: IdKind = {
  name: 'uuid',
  read(text) {
    const id = text.length >= 32 && uuidIn(text);
    if (!id) return NO_READINGS;
    const variant = uuidVariant(id);
    const hasDashes = text.includes('-');
    const isKnown = hasDashes || variant.startsWith('version');
    if (!isKnown || /version [167]/.test(variant)) return NO_READINGS;
    const note = hasDashes
      ? UUID_NOTES[variant]
      : 'It has no dashes, and one in 64 hashes of this length looks the same.';
    return [
      {
        scheme: 'uuid',
        variant,
        id,
        madeAt: undefined,
        radix: 16,
        isRare: !hasDashes && variant !== 'version 4',
        isTelling: () => hasDashes,
        details: () => ({ fields: [], forms: {}, note }),
      },
    ];
  },
};

/** The TypeID that has lost its case, if a ULID has a UUIDv7's fixed bits, as only one in 64 does. */
function typeIdMeantBy(prefix: string, digits: string): string | undefined {
  const typeId = `${prefix}_${digits}`.toLowerCase();
  if (typeId === `${prefix}_${digits}` || !isTypeIdPrefix(prefix.toLowerCase())) return undefined;
  return isV7(uuidOfAnyForm(digits.toLowerCase())) ? typeId : undefined;
}

const ulid: IdKind = {
  name: 'ulid',
  read(text, _, prefix) {
    if (text.length !== 26 || !/^[0-7][\dA-HJKMNP-TV-Z]+$/i.test(text)) return NO_READINGS;
    const id = text.toUpperCase();
    let madeAt = 0;
    for (let at = 0; at < 10; at++) madeAt = madeAt * 32 + CROCKFORD.indexOf(id[at]);
    const typeId = prefix && typeIdMeantBy(prefix, text);
    const variant = typeId ? 'but probably a TypeID in upper case' : undefined;
    const note = typeId ? `A TypeID is valid only in lower case: ${typeId}` : undefined;
    const details = (): Details => ({ ...timeFirst(madeAt, 10, 'ms'), note });
    return [{ scheme: 'ulid', variant, id, madeAt, radix: 32, isRare: false, details }];
  },
};

const objectId: IdKind = {
  name: 'objectid',
  read(text) {
    if (text.length !== 24 || !/^[\da-f]+$/i.test(text)) return NO_READINGS;
    const id = text.toLowerCase();
    const madeAt = Number.parseInt(id.slice(0, 8), 16) * 1000;
    const details = (): Details => ({
      ...timeFirst(madeAt, 8, 's'),
      note: "MongoDB's ObjectId. One in five hashes of this length looks the same.",
    });
    return [
      { scheme: 'objectid', variant: undefined, id, madeAt, radix: 16, isRare: false, details },
    ];
  },
};

const KSUID_EPOCH_S = 1_400_000_000;

/** 27 digits of base 62: 32 bits of seconds, then 128 random bits. */
const ksuid: IdKind = {
  name: 'ksuid',
  read(id) {
    if (id.length !== 27 || !/^[\dA-Za-z]+$/.test(id)) return NO_READINGS;
    const value = [...id].reduce((sum, digit) => sum * 62n + BigInt(BASE62.indexOf(digit)), 0n);
    if (value >> 160n) return NO_READINGS;
    const madeAt = (Number(value >> 128n) + KSUID_EPOCH_S) * 1000;
    // The sixth digit holds some of each field.
    const details = (): Details => ({
      ...timeFirst(madeAt, 6, 's'),
      note: 'One in 40 random short IDs of 20 bytes looks the same.',
    });
    return [{ scheme: 'ksuid', variant: undefined, id, madeAt, radix: 62, isRare: false, details }];
  },
};

/** An ObjectId's 12 bytes in 20 digits of base 32, the last of which holds one bit. */
const xid: IdKind = {
  name: 'xid',
  read(id) {
    if (id.length !== 20 || !/^(?=.*[g-v])[\da-v]+[0g]$/.test(id)) return NO_READINGS;
    // Seven digits are the 32 bits of seconds, and three more.
    const madeAt = Math.floor(Number.parseInt(id.slice(0, 7), 32) / 8) * 1000;
    const details = (): Details => timeFirst(madeAt, 7, 's');
    return [{ scheme: 'xid', variant: undefined, id, madeAt, radix: 32, isRare: false, details }];
  },
};

export const FOREIGN_KINDS: readonly IdKind[] = [uuid, ulid, objectId, ksuid, xid];
