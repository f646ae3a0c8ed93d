import type { Command } from 'commander';
import { UsageError } from '../errors.js';
import { type Flags, parseWhole } from '../flags.js';
import { bulkOutput } from '../output/bulk.js';
import { createProgress } from '../output/progress.js';
import { addPrefixFlags, headFor, parsePrefix } from '../prefixes.js';
import type { CommandScheme } from '../schemes/types.js';
import { examples } from './shared.js';

// Few enough that a batch is joined while its strings are still in the processor's cache.
const IDS_PER_BATCH = 512;

function lines(generate: () => string, count: number): string {
  const ids = new Array<string>(count + 1);
  for (let at = 0; at < count; at++) ids[at] = generate();
  ids[count] = '';
  return ids.join('\n');
}

async function stream(generate: () => string, count: number): Promise<void> {
  const showProgress = createProgress(count);
  const output = bulkOutput();
  for (let done = 0; done < count; done += IDS_PER_BATCH) {
    if (output.add(lines(generate, Math.min(IDS_PER_BATCH, count - done)))) continue;
    await output.flush();
    showProgress(done);
  }
  await output.end();
}

function generate(
  scheme: CommandScheme,
  flags: Flags & { count: number },
  argument?: string,
): Promise<void> {
  const { prefix = argument, encoding = Object.keys(scheme.forms)[0], count } = flags;
  if (argument && prefix && prefix !== argument) {
    throw new UsageError(`give one prefix, not "${argument}" and "${prefix}"`);
  }
  const head = headFor(prefix, encoding);
  const next = scheme.generator(flags, count);
  return stream(head ? () => head + next() : next, count);
}

export function addGenerate(program: Command, scheme: CommandScheme): void {
  const command = program
    .command(scheme.name)
    .aliases([...(scheme.aliases ?? [])])
    .description(scheme.summary)
    .option('-n, --count <count>', 'how many IDs to print, one a line', parseWhole, 1)
    .addHelpText(
      'after',
      examples(...scheme.examples.map((flags) => `ids ${scheme.name} ${flags}`)),
    );
  if (scheme.samplePrefix) {
    command.argument(
      '[prefix]',
      `what the IDs are of, such as ${scheme.samplePrefix}`,
      parsePrefix,
    );
  }
  for (const flag of scheme.flags) command.addOption(flag);
  addPrefixFlags(command, 'put this and _ before each ID', 'print IDs alone');
  command.action(() => generate(scheme, command.opts(), command.processedArgs[0]));
}
