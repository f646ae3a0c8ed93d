// TypeIDs as the public form of a column of UUIDs.
import {
  checkOptions,
  definePublicForm,
  joinFlat,
  type PublicForm,
  refuseUnknownOptions,
  type SourceOptions,
} from '@ids/core/internal';
import type { Uuid } from '../uuidv7/format.js';
import { createGenerate } from '../uuidv7/generator.js';
import { createAnyUuidScheme } from '../uuidv7/scheme.js';
import {
  DIGIT_COUNT,
  DIGITS_PATTERN,
  digitsOfUuid,
  formatDigits,
  headOf,
  type TypeId,
  uuidOfDigits,
} from './format.js';

/**
 * TypeIDs of one prefix, whose keys are UUIDs. It makes UUIDv7s, and reads any UUID, as old rows may have.
 *
 * @example
 * const userId = typeidScheme('user');
 * const id = userId.generate(); // 'user_01h455vb4pex5vsknk084sn02q'
 * userId.parse(id); // '01890a5d-ac96-774b-bcce-b302099a8057', for the column
 * userId.format('01890a5d-ac96-774b-bcce-b302099a8057'); // the TypeID again
 */
export function typeidScheme<Prefix extends string = ''>(
  prefix?: Prefix,
  options?: SourceOptions,
): PublicForm<Prefix, TypeId<Prefix>, Uuid>;
export function typeidScheme(prefix: string = '', options: SourceOptions = {}): object {
  const head = headOf(prefix);
  refuseUnknownOptions(options, 'clock', 'random');
  checkOptions(options, 'clock', 'random');
  const pattern = new RegExp(`^${head}${DIGITS_PATTERN}$`);
  const generateDigits = createGenerate(formatDigits, options);
  return {
    ...definePublicForm(createAnyUuidScheme(options), {
      prefix,
      expected: `a TypeID: ${head && `"${head}" and then `}26 digits in lower case`,
      length: head.length + DIGIT_COUNT,
      pattern,
      isPatternEnough: true,
      format: (uuid) => joinFlat(head, digitsOfUuid(uuid)),
      parse: (id) => (pattern.test(id) ? uuidOfDigits(id, head.length) : undefined),
    }),
    // With no UUID's text in between.
    generate: () => joinFlat(head, generateDigits()),
  };
}
