import type { Command } from 'commander';
import { BadId, quote, UsageError } from '../errors.js';
import { fromFlag, sizeFlag } from '../flags.js';
import { complain } from '../output/write.js';
import { addPrefixFlags, headFor } from '../prefixes.js';
import { SCHEMES } from '../schemes/index.js';
import { isTypeIdPrefix, TYPEID_PREFIX_RULE } from '../schemes/typeid.js';
import type { CommandScheme } from '../schemes/types.js';
import {
  type CommandFlags,
  chosenScheme,
  examples,
  idsCommand,
  keepRowsFlag,
  loadReader,
  schemeFlag,
} from './shared.js';

const DROP_HINT = 'To change a prefix, first drop it with --no-prefix.';

const KEPT_PREFIX_NOTE =
  'the prefix was kept, and no uuid or binary column takes it: --no-prefix drops it';

/** Whether a form is one that people ask for to fill a column. A digest's hex is its usual text. */
const isForColumn = (form: string, scheme: CommandScheme): boolean =>
  /^(?:uuid|hex)/.test(form) && scheme.name !== 'sha3-cache';

const formsOf = (scheme: CommandScheme): string => Object.keys(scheme.forms).join(', ');

async function convert(ids: string[], flags: CommandFlags & { to: string }): Promise<void> {
  const chosen = chosenScheme(flags);
  const scheme = { ...chosen, ...chosen.whenConverting };
  if (!Object.hasOwn(scheme.forms, flags.to)) {
    throw new UsageError(
      `--to must be one of ${formsOf(scheme)} for ${scheme.name}, got ${quote(flags.to)}`,
    );
  }
  const statedHead = headFor(flags.prefix, flags.to);
  const { eachId, resolve } = await loadReader();

  /** What to write before an ID that came with `head`. */
  function headOf(head: string): string {
    if (flags.prefix === false || head === '') return statedHead;
    // To swap one prefix for another would pass one kind of row off as another.
    if (statedHead && head !== statedHead) {
      throw new BadId(`has the prefix ${head.slice(0, -1)}, not ${flags.prefix}`, DROP_HINT);
    }
    if (flags.to === 'typeid' && !isTypeIdPrefix(head.slice(0, -1))) {
      throw new BadId(`cannot keep its prefix: ${TYPEID_PREFIX_RULE}`, DROP_HINT);
    }
    return head;
  }

  let hasPrefixes = false;
  await eachId(ids, flags, scheme, (text, settled, print) => {
    const resolved = resolve(scheme, text, settled);
    if (resolved instanceof BadId) return resolved;
    const { head, id, mayBeWhole } = resolved;
    if (mayBeWhole) {
      const hints = scheme.formatFlags.includes('bytes') ? ['Give its size with --bytes.'] : [];
      throw new BadId('may or may not start with a prefix', ...hints);
    }
    print(headOf(head) + scheme.forms[flags.to](id));
    hasPrefixes ||= head !== '';
    return undefined;
  });
  if (hasPrefixes && flags.prefix === undefined && isForColumn(flags.to, scheme)) {
    await complain(KEPT_PREFIX_NOTE);
  }
}

export function addConvert(program: Command): void {
  const table = SCHEMES.map((scheme) => `  ${scheme.name.padEnd(14)}${formsOf(scheme)}`);
  const command = idsCommand(program, 'convert')
    .description('write IDs in another form')
    .addOption(schemeFlag('the scheme of the IDs').makeOptionMandatory())
    .requiredOption('--to <form>', 'the form to write; any form is read')
    .addOption(fromFlag())
    .addOption(sizeFlag())
    .addOption(keepRowsFlag())
    .addHelpText('after', `\nForms:\n${table.join('\n')}`)
    .addHelpText(
      'after',
      examples(
        'ids convert --scheme typeid --to uuid --no-prefix --file keys.txt',
        'ids convert --scheme pikaid --to hex --file users.csv --column id --keep-rows',
      ),
    )
    .action(convert);
  addPrefixFlags(command, 'add this prefix to IDs that have none', 'drop any prefix');
}
