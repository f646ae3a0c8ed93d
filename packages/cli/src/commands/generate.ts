import type { Command } from 'commander';
import { type Flags, parseWhole } from '../flags.js';
import { createProgress } from '../output/progress.js';
import { write } from '../output/write.js';
import type { Scheme } from '../schemes/scheme.js';
import { examples } from './shared.js';

const IDS_PER_WRITE = 8192;

function lines(generate: () => string, count: number): string {
  let text = '';
  for (let made = 0; made < count; made++) text += `${generate()}\n`;
  return text;
}

async function stream(generate: () => string, count: number): Promise<void> {
  const showProgress = createProgress(count);
  for (let done = 0; done < count; done += IDS_PER_WRITE) {
    showProgress(done);
    await write(
      process.stdout,
      Buffer.from(lines(generate, Math.min(IDS_PER_WRITE, count - done)), 'latin1'),
    );
  }
}

export function addGenerate(program: Command, scheme: Scheme): void {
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
