// The 16 bytes that an ID's 32 hex digits spell, in the order in which they are written.
import { type ByteFormat, isBytes } from '@ids/core/internal';
import { ID_GROUPS, readGroup, UUID_GROUPS, writeId } from '../mid/format/text.js';
import { readWords, type Words } from '../mid/format/words.js';
import { writeUuidWords } from './writer.js';

const VARIANT_BYTE = 8;

type Accepts = (bytes: Uint8Array) => boolean;

/** Checks the variant, and the version, which is the first digit of the byte `versionAt`. */
function hasVersion(version: number, versionAt: number): Accepts {
  return (bytes) => bytes[versionAt] >> 4 === version && bytes[VARIANT_BYTE] >> 6 === 0b10;
}

function formatOf(
  groups: readonly number[],
  write: (words: Words) => string,
  accepts: Accepts,
): ByteFormat {
  return {
    length: 16,
    write(id, bytes) {
      for (let index = 0; index < 8; index++) {
        const group = readGroup(id, groups[index]);
        bytes[2 * index] = group >> 8;
        bytes[2 * index + 1] = group;
      }
    },
    read: (bytes) => write(readWords(bytes)),
    accepts,
  };
}

export const ID_BYTES: ByteFormat = /* @__PURE__ */ formatOf(
  ID_GROUPS,
  writeId,
  /* @__PURE__ */ hasVersion(1, 0),
);

/** The bytes of UUIDs of one version or, with none given, any 16 bytes. */
export function uuidBytes(version?: number): ByteFormat {
  const write = ({ high, low, sequence, node }: Words): string =>
    writeUuidWords(high, low, sequence, node);
  return formatOf(UUID_GROUPS, write, version ? hasVersion(version, 6) : () => true);
}

/** Where each of a UUID's first eight bytes lies in the two other orders that databases store. */
const OTHER_ORDERS = {
  ".NET's": [3, 2, 1, 0, 5, 4, 7, 6],
  "MySQL's swapped one": [4, 5, 6, 7, 2, 3, 0, 1],
};

/** For refused bytes that `format` would accept in another order, says which. */
export function byteOrderHint(format: ByteFormat, value: unknown): string | undefined {
  if (!isBytes(value) || value.length !== format.length) return undefined;
  const fitting = Object.entries(OTHER_ORDERS)
    .filter(([, order]) => format.accepts?.(value.map((_, at) => value[order[at] ?? at])))
    .map(([name]) => name);
  if (fitting.length === 0) return undefined;
  return `the byte order looks wrong, like ${fitting.join(' or ')}`;
}
