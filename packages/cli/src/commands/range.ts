import type { Command } from 'commander';
import { parseDate, parseTypedDate, type TypedDate } from '../dates.js';
import { UsageError } from '../errors.js';
import { bytesFlag, formFlag, initialTimeFlag, sequencerFlag } from '../flags.js';
import { complain, write } from '../output/write.js';
import { addPrefixFlags, headFor } from '../prefixes.js';
import { SCHEMES } from '../schemes/index.js';
import { type CommandFlags, chosenScheme, examples, schemeFlag } from './shared.js';

const SORTED_FORMS = [...new Set(SCHEMES.flatMap(({ sortedForms = [] }) => sortedForms))];

type RangeFlags = Omit<CommandFlags, 'from'> & { from: Date; to?: TypedDate };

async function range({ from, to = parseTypedDate('now'), ...flags }: RangeFlags): Promise<void> {
  const scheme = chosenScheme(flags);
  if (!scheme.range) {
    throw new UsageError(`${scheme.name} IDs do not sort by time, so they have no range`);
  }
  const { name, sortedForms = [] } = scheme;
  if (flags.encoding && !sortedForms.includes(flags.encoding)) {
    throw new UsageError(`--form must be one of ${sortedForms.join(', ')} for a range of ${name}`);
  }
  const head = headFor(flags.prefix, flags.encoding ?? sortedForms[0]);
  const bounds = scheme.range(from, to.date, flags);
  const [min, max] = [head + bounds.min, head + bounds.max];
  await write(process.stdout, `${flags.json ? JSON.stringify({ min, max }) : `${min}\n${max}`}\n`);
  const [warning, ...hints] = scheme.rangeWarning?.(flags) ?? [];
  if (warning) await complain(warning, hints);
  if (to.isBareDay) {
    const day = to.date.toISOString().slice(0, 10);
    await complain(`--to means 00:00 UTC on ${day}`, [
      `To take in that whole day, give --to ${day}T23:59:59.999.`,
    ]);
  }
}

export function addRange(program: Command): void {
  const command = program
    .command('range')
    .description('print the lowest and highest ID of a period, for BETWEEN')
    .addOption(schemeFlag('a scheme that sorts by time').makeOptionMandatory())
    .requiredOption('--from <date>', 'the first instant, in UTC unless it has an offset', parseDate)
    .option(
      '--to <date>',
      'the last instant; a day alone means its 00:00 (default: now)',
      parseTypedDate,
    )
    .addOption(bytesFlag('the size of short IDs (default: 10)'))
    .addOption(formFlag('the form that the column holds; hex if it is binary', SORTED_FORMS))
    .addOption(sequencerFlag())
    .addOption(initialTimeFlag())
    .option('--json', 'print {"min", "max"}')
    .addHelpText(
      'after',
      examples(
        'ids range --scheme uuidv7 --from yesterday --form hex',
        'ids range --scheme pikaid --from 2026-01-01 --to 2026-01-31T23:59:59',
      ),
    )
    .action(range);
  addPrefixFlags(command, 'put this and _ before each bound', 'print the bounds alone');
}
