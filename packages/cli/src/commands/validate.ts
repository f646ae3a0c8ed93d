import type { Command } from 'commander';
import { fromFlag, sizeFlag } from '../flags.js';
import { paint } from '../output/style.js';
import {
  type CommandFlags,
  chosenScheme,
  examples,
  idsCommand,
  loadReader,
  schemeFlag,
} from './shared.js';

async function validate(ids: string[], flags: CommandFlags): Promise<void> {
  const scheme = chosenScheme(flags);
  const { eachId, resolve } = await loadReader();
  await eachId(ids, flags, scheme, (text, settled, print) => {
    const { head, id, mayBeWhole } = resolve(scheme, text, settled);
    if (head + id !== text) {
      print(`${text}  ${paint('yellow', 'valid, but not the canonical form:')} ${head}${id}`);
    } else {
      const prefixNote = head && !mayBeWhole ? `, with the prefix ${head.slice(0, -1)}` : '';
      print(`${text}  ${paint('green', 'valid')}${prefixNote}`);
    }
  });
}

export function addValidate(program: Command): void {
  idsCommand(program, 'validate')
    .description('check IDs, and exit with 1 if any is bad')
    .addOption(schemeFlag('the scheme to check against').makeOptionMandatory())
    .addOption(sizeFlag())
    .addOption(fromFlag())
    .addHelpText(
      'after',
      examples(
        'ids validate --scheme pikaid --file keys.txt > /dev/null',
        'ids validate --scheme pikaid --file users.csv --column id',
      ),
    )
    .action(validate);
}
