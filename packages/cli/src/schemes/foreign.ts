// Other people's IDs, which the command names but does not make.

import { isoTime } from '../times.js';
import { hexIn, isUuid, unwrapUuid, withDashes } from './spellings.js';
import { type Details, type IdKind, type IdReading, NO_READINGS } from './types.js';

const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

const UUID_VERSIONS: Record<string, string> = {
  2: 'A DCE Security UUID. It keeps too little of its time to show.',
  3: 'An MD5 hash of a name. It shows no time.',
  4: 'Random. It shows no time.',
  5: 'A SHA-1 hash of a name. It shows no time.',
  8: 'Laid out by its maker. It shows no standard time.',
};

/** The details of an ID that starts with `end` characters of Unix time. */
function timeFirst(madeAt: number, end: number, unit: 's' | 'ms'): Details {
  const value = unit === 's' ? madeAt / 1000 : madeAt;
  return {
    time: unit === 's' ? isoTime(madeAt) : new Date(madeAt).toISOString(),
    fields: [{ name: 'time', start: 0, end, value, unit: `${unit} since 1970` }],
    forms: {},
  };
}

function uuidVariant(id: string): string {
  if (/^.{14}[1-8].{4}[89ab]/.test(id)) return `version ${id[14]}`;
  if (/^[0-]+$/.test(id)) return 'nil';
  return /^[f-]+$/.test(id) ? 'max' : 'of no standard version';
}

/** The reading of a UUID of any version but 1 and 6, which are forms of a monotonic ID. */
export function readUuid(text: string): IdReading | undefined {
  const bare = unwrapUuid(text);
  const hasDashes = isUuid(bare);
  const digits = hasDashes ? undefined : hexIn(bare);
  if (!hasDashes && digits?.length !== 32) return undefined;
  const id = digits ? withDashes(digits) : bare.toLowerCase();
  const variant = uuidVariant(id);
  const version = variant.startsWith('version') ? id[14] : '';
  if (version === '1' || version === '6' || (!hasDashes && !version)) return undefined;

  const madeAt =
    version === '7' ? Number.parseInt(id.slice(0, 8) + id.slice(9, 13), 16) : undefined;
  const note = hasDashes
    ? UUID_VERSIONS[version]
    : 'It has no dashes, and one in 64 hashes of this length looks the same.';
  return {
    scheme: 'uuid',
    variant,
    id,
    madeAt,
    radix: 16,
    isRare: !hasDashes && version !== '4' && version !== '7',
    isTelling: () => hasDashes,
    details: () =>
      madeAt === undefined ? { fields: [], forms: {}, note } : timeFirst(madeAt, 13, 'ms'),
  };
}

/** Version 7 is found by monotonic-id, which makes it, so that `--scheme` finds it too. */
const uuid: IdKind = {
  name: 'uuid',
  read(text) {
    const reading = text.length >= 32 && readUuid(text);
    return reading && reading.variant !== 'version 7' ? [reading] : NO_READINGS;
  },
};

const ulid: IdKind = {
  name: 'ulid',
  read(text) {
    if (text.length !== 26 || !/^[0-7][\dA-HJKMNP-TV-Z]+$/i.test(text)) return NO_READINGS;
    const id = text.toUpperCase();
    let madeAt = 0;
    for (let at = 0; at < 10; at++) madeAt = madeAt * 32 + CROCKFORD.indexOf(id[at]);
    const details = (): Details => timeFirst(madeAt, 10, 'ms');
    return [{ scheme: 'ulid', variant: undefined, id, madeAt, radix: 32, isRare: false, details }];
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
