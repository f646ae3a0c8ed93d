// The 16 bytes that an ID's 32 hex digits spell, in the order in which they are written.
import type { ByteFormat } from '@ids/core/internal';
import { ID_GROUPS, readGroup, UUID_GROUPS, writeId, writeUuid } from './text.js';
import { readWords, type Words } from './words.js';

const VARIANT_BYTE = 8;

/** The version is the first digit of the byte `versionAt`. */
function formatOf(
  groups: readonly number[],
  toText: (words: Words) => string,
  version: number,
  versionAt: number,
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
    read: (bytes) => toText(readWords(bytes)),
    accepts: (bytes) => bytes[versionAt] >> 4 === version && bytes[VARIANT_BYTE] >> 6 === 0b10,
  };
}

export const ID_BYTES: ByteFormat = /* @__PURE__ */ formatOf(ID_GROUPS, writeId, 1, 0);
export const UUID_V6_BYTES: ByteFormat = /* @__PURE__ */ formatOf(UUID_GROUPS, writeUuid, 6, 6);
export const UUID_V7_BYTES: ByteFormat = /* @__PURE__ */ formatOf(UUID_GROUPS, writeUuid, 7, 6);
