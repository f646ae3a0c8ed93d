import type { Command } from 'commander';
import { BadId } from '../errors.js';
import { initialTimeFlag, sequencerFlag } from '../flags.js';
import { eachId } from '../input/each-id.js';
import { report, reportAsJson } from '../output/report.js';
import { SCHEMES } from '../schemes/index.js';
import { uuidVersion } from '../schemes/monotonic-id.js';
import { attempt, type Reading, type Scheme } from '../schemes/scheme.js';
import { chosenScheme, examples, idsCommand, type ReadingFlags, schemeFlag } from './shared.js';

function readingsOf(text: string, chosen: Scheme | undefined, flags: ReadingFlags): Reading[] {
  const readAs = (scheme: Scheme): Reading[] =>
    scheme.readings(scheme.canonical(text, flags), flags);
  const all = chosen
    ? readAs(chosen)
    : SCHEMES.flatMap((scheme) => attempt(() => readAs(scheme)) ?? []);
  const likely = all.filter((reading) => reading.likely);
  if (likely.length > 0) return likely;
  const version = !chosen && uuidVersion(text);
  if (version) throw new BadId(`is a UUID of version ${version}, which is none of these schemes`);
  if (all.length === 0) {
    throw new BadId(`is not an ID that ${chosen?.name ?? 'any scheme here'} makes`);
  }
  return all;
}

export function addInspect(program: Command): void {
  idsCommand(program, 'inspect')
    .description('recognise IDs, and show their fields, time and other forms')
    .addOption(schemeFlag('read as this scheme only'))
    .addOption(sequencerFlag())
    .addOption(initialTimeFlag())
    .option('--json', 'print one line of JSON for each ID')
    .addHelpText(
      'after',
      examples(
        'ids inspect 11e1-041c-710b962e-9234-0123456789ab',
        'ids inspect --json --file keys.txt',
      ),
    )
    .action((ids: string[], flags: ReadingFlags) => {
      const chosen = flags.scheme ? chosenScheme(flags) : undefined;
      let shown = 0;
      return eachId(ids, flags.file, (text) => {
        const readings = readingsOf(text, chosen, flags);
        return flags.json
          ? reportAsJson(text, readings)
          : (shown++ ? '\n' : '') + report(text, readings);
      });
    });
}
