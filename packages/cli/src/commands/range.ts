import type { Command } from 'commander';
import { UsageError } from '../errors.js';
import { bytesFlag, initialTimeFlag, sequencerFlag } from '../flags.js';
import { parseDate } from '../input/dates.js';
import { write } from '../output/write.js';
import { chosenScheme, examples, type ReadingFlags, schemeFlag } from './shared.js';

export function addRange(program: Command): void {
  program
    .command('range')
    .description('print the lowest and highest ID of a period, for BETWEEN')
    .addOption(schemeFlag('a scheme that sorts by time').makeOptionMandatory())
    .requiredOption(
      '--from <date>',
      'the first instant: ISO 8601, UTC unless it has an offset',
      parseDate,
    )
    .requiredOption('--to <date>', 'the last instant; a day alone means its 00:00', parseDate)
    .addOption(bytesFlag('the size of short IDs (default: 10)'))
    .addOption(sequencerFlag())
    .addOption(initialTimeFlag())
    .option('--json', 'print {"min", "max"}')
    .addHelpText(
      'after',
      examples('ids range --scheme pikaid --from 2026-01-01 --to 2026-01-31T23:59:59'),
    )
    .action((flags: ReadingFlags & { from: Date; to: Date }) => {
      const scheme = chosenScheme(flags);
      if (!scheme.range) {
        throw new UsageError(`${scheme.name} IDs do not sort by time, so they have no range`);
      }
      const { min, max } = scheme.range(flags.from, flags.to, flags);
      return write(
        process.stdout,
        `${flags.json ? JSON.stringify({ min, max }) : `${min}\n${max}`}\n`,
      );
    });
}
