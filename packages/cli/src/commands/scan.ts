import type { Command } from 'commander';
import { EMPTY_INPUT, quote, UsageError } from '../errors.js';
import { initialTimeFlag, sequencerFlag, sizeFlag } from '../flags.js';
import type { Texts } from '../input/text/lines.js';
import { complain, write } from '../output/write.js';
import type { Find } from '../scan/stream.js';
import {
  type CommandFlags,
  chosenScheme,
  examples,
  fileFlag,
  loadReader,
  schemeFlag,
} from './shared.js';

const FILE_HINT = 'It is the name of a file. To read the file, put --file before it.';

async function scan(args: string[], flags: CommandFlags): Promise<void> {
  const reader = await loadReader();
  const kinds = flags.scheme ? [chosenScheme(flags)] : reader.ALL_KINDS;
  let opaqueCount = 0;
  const find = reader.createFinder(kinds, flags, () => opaqueCount++);
  const fileName = args.find(reader.isMeantAsFile);
  if (fileName) throw new UsageError(`${quote(fileName)} is no text to scan`, FILE_HINT);

  function lineOf({ id, line }: Find, file: string | undefined): string {
    if (!flags.json) return id;
    const verdicts = reader.recognise(id, kinds, flags).filter(reader.isLikely);
    return reader.findAsJson({ file, line }, id, verdicts);
  }

  let isEmpty = true;
  async function* watched(texts: Texts): AsyncGenerator<string> {
    for await (const text of texts) {
      isEmpty &&= !/\S/.test(text);
      yield text;
    }
  }

  const inputs = [
    { label: undefined, texts: [args.join('\n')] },
    ...reader.inputFiles(args, flags.file),
  ];
  let count = 0;
  for (const { label, texts } of inputs) {
    for await (const finds of reader.scanText(watched(texts), find, flags.json ?? false)) {
      if (finds.length === 0) continue;
      count += finds.length;
      await write(process.stdout, `${finds.map((found) => lineOf(found, label)).join('\n')}\n`);
    }
  }
  if (opaqueCount > 0) {
    const skipped = opaqueCount === 1 ? '1 opaque ID' : `${opaqueCount} opaque IDs`;
    await complain(`skipped ${skipped}, which only a secret can read: use ids lookup`);
  } else if (count === 0) await complain(isEmpty ? EMPTY_INPUT : 'no IDs in the input');
}

export function addScan(program: Command): void {
  program
    .command('scan')
    .description('find the likely IDs in any text, such as a log or a URL')
    .argument('[text...]', 'the text to search (default: standard input)')
    .addOption(fileFlag('search a file'))
    .addOption(schemeFlag('find this scheme only'))
    .addOption(sizeFlag())
    .addOption(sequencerFlag())
    .addOption(initialTimeFlag())
    .option('--json', 'add the line number, scheme and time of each ID')
    .addHelpText(
      'after',
      examples(
        'ids scan https://example.com/orders/0tqdwnc5hdasbb1rm07e0pqs07',
        'ids scan --scheme pikaid --json --file app.log',
      ),
    )
    .action(scan);
}
