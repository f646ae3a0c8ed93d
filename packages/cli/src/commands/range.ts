import { type Command, Option } from 'commander';
import { parseDate, parseTypedDate, type TypedDate } from '../dates.js';
import { UsageError } from '../errors.js';
import { bytesFlag, initialTimeFlag, sequencerFlag } from '../flags.js';
import { complain, write } from '../output/write.js';
import { type CommandFlags, chosenScheme, examples, schemeFlag } from './shared.js';

/** A UUIDv1 does not sort by time. */
const SORTED_FORMS = ['text', 'hex', 'uuidv6', 'uuidv7'];

type RangeFlags = Omit<CommandFlags, 'from'> & { from: Date; to: TypedDate };

async function range({ from, to, ...flags }: RangeFlags): Promise<void> {
  const scheme = chosenScheme(flags);
  if (!scheme.range) {
    throw new UsageError(`${scheme.name} IDs do not sort by time, so they have no range`);
  }
  const { min, max } = scheme.range(from, to.date, flags);
  await write(process.stdout, `${flags.json ? JSON.stringify({ min, max }) : `${min}\n${max}`}\n`);
  if (to.isBareDay) {
    const day = to.date.toISOString().slice(0, 10);
    await complain(`--to means 00:00 UTC on ${day}`, [
      `To take in that whole day, give --to ${day}T23:59:59.999.`,
    ]);
  }
}

export function addRange(program: Command): void {
  program
    .command('range')
    .description('print the lowest and highest ID of a period, for BETWEEN')
    .addOption(schemeFlag('a scheme that sorts by time').makeOptionMandatory())
    .requiredOption('--from <date>', 'the first instant, in UTC unless it has an offset', parseDate)
    .requiredOption('--to <date>', 'the last instant; a day alone means its 00:00', parseTypedDate)
    .addOption(bytesFlag('the size of short IDs (default: 10)'))
    .addOption(
      new Option('--encoding <form>', 'the form of monotonic IDs (default: text)').choices(
        SORTED_FORMS,
      ),
    )
    .addOption(sequencerFlag())
    .addOption(initialTimeFlag())
    .option('--json', 'print {"min", "max"}')
    .addHelpText(
      'after',
      examples('ids range --scheme pikaid --from 2026-01-01 --to 2026-01-31T23:59:59'),
    )
    .action(range);
}
