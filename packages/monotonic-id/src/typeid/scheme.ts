// TypeIDs as the public form of a column of UUIDs.
import {
  checkOptions,
  definePublicForm,
  joinFlat,
  type PublicForm,
  refuseUnknownOptions,
  type SourceOptions,
  writeTypeIdDigits,
} from '@ids/core/internal';
import type { Uuid } from '../uuid/text.js';
import { createGenerate } from '../uuidv7/generator.js';
import { createAnyUuidScheme } from '../uuidv7/scheme.js';
import { digitsOfUuid, uuidOfDigits } from './convert.js';
import { DIGIT_COUNT, DIGITS_PATTERN, headOf, type TypeId } from './format.js';

/** What {@link typeidScheme} returns. A function that takes any kind can ask for `TypeIdScheme<string>`. */
export type TypeIdScheme<Prefix extends string> = PublicForm<Prefix, TypeId<Prefix>, Uuid>;

/** TypeIDs with no prefix: the 26 digits alone. */
export function typeidScheme(): TypeIdScheme<''>;
/**
 * TypeIDs of one prefix, whose keys are UUIDs. It makes UUIDv7s, and reads any UUID, as old rows may have.
 *
 * @example
 * const userId = typeidScheme('user');
 * const id = userId.generate(); // 'user_01h455vb4pex5vsknk084sn02q'
 * userId.parse(id); // '01890a5d-ac96-774b-bcce-b302099a8057', for the column
 * userId.format('01890a5d-ac96-774b-bcce-b302099a8057'); // the TypeID again
 */
export function typeidScheme<Prefix extends string>(
  prefix: Prefix,
  options?: SourceOptions,
): TypeIdScheme<Prefix>;
export function typeidScheme(prefix: string = '', options: SourceOptions = {}): object {
  const head = headOf(prefix);
  refuseUnknownOptions(options, 'clock', 'random');
  checkOptions(options, 'clock', 'random');
  const keys = createAnyUuidScheme(options);
  const length = head.length + DIGIT_COUNT;
  const generateDigits = createGenerate(writeTypeIdDigits, options);

  /** `from` takes the rarer spellings of a UUID, and refuses what is none. */
  const format = (uuid: string): string =>
    joinFlat(head, digitsOfUuid(uuid) ?? (digitsOfUuid(keys.from(uuid)) as string));

  const form = definePublicForm(keys, {
    prefix,
    expected: `a TypeID: ${head && `"${head}" and then `}26 digits in lower case`,
    length,
    pattern: new RegExp(`^${head}${DIGITS_PATTERN}$`),
    format,
    parse: (id) =>
      id.length === length && id.startsWith(head) ? uuidOfDigits(id, head.length) : undefined,
    checksKeys: true,
  });
  // `format` checks its own UUID, and `generate` writes none.
  return { ...form, format, generate: () => joinFlat(head, generateDigits()) };
}
