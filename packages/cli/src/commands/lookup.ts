import type { Command } from 'commander';
import { parsePrefix } from '../prefixes.js';
import { attempt } from '../schemes/spellings.js';
import { type CommandFlags, examples, idsCommand, keepRowsFlag, loadReader } from './shared.js';

async function lookup(ids: string[], flags: CommandFlags & { module: string }): Promise<void> {
  const { eachId, idReader, keyReader, loadKinds, timeOf } = await loadReader();
  const kinds = await loadKinds(flags.module);
  const translate = flags.prefix ? keyReader(kinds, flags.prefix) : idReader(kinds);
  const isId = (text: string): boolean => attempt(() => translate(text)) !== undefined;

  await eachId(ids, { ...flags, isId }, undefined, (input, _, print) => {
    const found = translate(input);
    const { name: kind, id, form } = found;
    const key = String(form.parse(id));
    if (flags.json) print(JSON.stringify({ input, kind, id, key, time: timeOf(found) }));
    else print(flags.prefix ? id : key);
    return undefined;
  });
  // The module may have opened a connection, which would keep the command running.
  process.exit();
}

export function addLookup(program: Command): void {
  idsCommand(program, 'lookup')
    .description("turn an application's public IDs into keys, or back")
    .requiredOption('-m, --module <path>', 'the file that exports its kinds of ID, which is run')
    .option('--prefix <name>', 'read keys, and print the public IDs with this prefix', parsePrefix)
    .option('--json', "print each ID's kind, canonical text, key and time")
    .addOption(keepRowsFlag())
    .addHelpText('after', '\nSecrets come from the environment, as they do in the application.')
    .addHelpText(
      'after',
      examples(
        'ids lookup --module ./ids.js order_3t3ts1x72bwr1hk6jvzgaxbxb5ac',
        'ids lookup --module ./ids.js --prefix order --file keys.csv',
      ),
    )
    .action(lookup);
}
