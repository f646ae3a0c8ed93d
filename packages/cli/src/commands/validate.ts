import type { Command } from 'commander';
import { bytesFlag } from '../flags.js';
import { eachId } from '../input/each-id.js';
import { paint } from '../output/style.js';
import { chosenScheme, examples, idsCommand, type ReadingFlags, schemeFlag } from './shared.js';

export function addValidate(program: Command): void {
  idsCommand(program, 'validate')
    .description('check IDs, and exit with 1 if any is bad')
    .addOption(schemeFlag('the scheme to check against').makeOptionMandatory())
    .addOption(bytesFlag('the size that short IDs must have (default: any)'))
    .addHelpText('after', examples('ids validate --scheme pikaid --file keys.txt > /dev/null'))
    .action((ids: string[], flags: ReadingFlags) => {
      const scheme = chosenScheme(flags);
      return eachId(ids, flags.file, (text) => {
        const id = scheme.canonical(text, flags);
        const verdict =
          id === text
            ? paint('green', 'valid')
            : `${paint('yellow', 'valid, but not the canonical form:')} ${id}`;
        return `${text}  ${verdict}`;
      });
    });
}
