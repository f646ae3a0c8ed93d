import type { Command } from 'commander';
import { quote, UsageError } from '../errors.js';
import { eachId } from '../input/each-id.js';
import { SCHEMES } from '../schemes/index.js';
import type { Scheme } from '../schemes/scheme.js';
import { chosenScheme, examples, idsCommand, type ReadingFlags, schemeFlag } from './shared.js';

const formsOf = (scheme: Scheme): string => Object.keys(scheme.forms).join(', ');

export function addConvert(program: Command): void {
  const table = SCHEMES.filter(formsOf).map(
    (scheme) => `  ${scheme.name.padEnd(14)}${formsOf(scheme)}`,
  );
  idsCommand(program, 'convert')
    .description('write IDs in another form')
    .addOption(schemeFlag('the scheme of the IDs').makeOptionMandatory())
    .requiredOption('--to <form>', 'the form to write; any form is read')
    .addHelpText('after', `\nForms:\n${table.join('\n')}`)
    .addHelpText('after', examples('ids convert --scheme monotonic-id --to uuidv6 --file keys.txt'))
    .action((ids: string[], flags: ReadingFlags & { to: string }) => {
      const scheme = chosenScheme(flags);
      if (!formsOf(scheme)) throw new UsageError(`${scheme.name} IDs have only one form`);
      if (!Object.hasOwn(scheme.forms, flags.to)) {
        throw new UsageError(
          `--to must be one of ${formsOf(scheme)} for ${scheme.name}, got ${quote(flags.to)}`,
        );
      }
      return eachId(ids, flags.file, (text) =>
        scheme.forms[flags.to](scheme.canonical(text, flags)),
      );
    });
}
