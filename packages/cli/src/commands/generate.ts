import type { Command } from 'commander';
import { type Flags, parseWhole } from '../flags.js';
import { bulkOutput } from '../output/bulk.js';
import { createProgress } from '../output/progress.js';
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

export function addGenerate(program: Command, scheme: CommandScheme): void {
  const command = program
    .command(scheme.name)
    .description(scheme.summary)
    .option('-n, --count <count>', 'how many IDs to print, one a line', parseWhole, 1)
    .addHelpText(
      'after',
      examples(...scheme.examples.map((flags) => `ids ${scheme.name} ${flags}`)),
    )
    .action((flags: Flags & { count: number }) =>
      stream(scheme.generator(flags, flags.count), flags.count),
    );
  for (const flag of scheme.flags) command.addOption(flag);
}
