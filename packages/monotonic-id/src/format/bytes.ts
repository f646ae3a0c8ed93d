// The 16 bytes that an ID's 32 hex digits spell, in the order in which they are written.
import type { ByteFormat } from '@ids/core/internal';
import { ID_GROUPS, readText, UUID_GROUPS, writeId, writeUuid } from './text.js';
import { readWords, writeWords } from './words.js';

export const ID_BYTES: ByteFormat = {
  length: 16,
  write: (id, bytes) => writeWords(readText(id, ID_GROUPS), bytes),
  read: (bytes) => writeId(readWords(bytes)),
};

export const UUID_BYTES: ByteFormat = {
  length: 16,
  write: (id, bytes) => writeWords(readText(id, UUID_GROUPS), bytes),
  read: (bytes) => writeUuid(readWords(bytes)),
};
