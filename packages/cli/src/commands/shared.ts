import { type Command, Option } from 'commander';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { SCHEMES } from '../schemes/index.js';
import type { Scheme } from '../schemes/scheme.js';

/** The flags of the commands that read IDs or dates. */
export interface ReadingFlags extends Flags {
  readonly scheme?: string;
  readonly file?: string[];
  readonly json?: boolean;
}

export function schemeFlag(help: string): Option {
  return new Option('-s, --scheme <scheme>', help).choices(SCHEMES.map(({ name }) => name));
}

/** The scheme that `--scheme` names. A flag that it would ignore is an error. */
export function chosenScheme(flags: ReadingFlags): Scheme {
  const [scheme] = SCHEMES.filter(({ name }) => name === flags.scheme);
  for (const flag of SCHEMES.flatMap(({ readingFlags }) => readingFlags)) {
    if (flags[flag] !== undefined && !scheme.readingFlags.includes(flag)) {
      const spelling = flag.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
      throw new UsageError(`--${spelling} does not apply to ${scheme.name}`);
    }
  }
  return scheme;
}

/** Adds a command that takes IDs. */
export function idsCommand(program: Command, name: string): Command {
  const collect = (path: string, paths: string[] = []): string[] => [...paths, path];
  return program
    .command(name)
    .argument('[ids...]', 'IDs, after -- if one starts with a dash (default: standard input)')
    .option('-f, --file <path>', 'read IDs from a file, one a line', collect);
}

export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ${command}`).join('\n')}`;
}
