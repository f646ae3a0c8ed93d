import type { Command } from 'commander';
import { BadId } from '../errors.js';
import { fromFlag, sizeFlag } from '../flags.js';
import { paint } from '../output/style.js';
import { addPrefixFlags, checkPrefixFits } from '../prefixes.js';
import type { ResolvedId } from '../recognise/resolve.js';
import {
  type CommandFlags,
  chosenScheme,
  examples,
  idsCommand,
  loadReader,
  schemeFlag,
} from './shared.js';

function wrongPrefix({ head, mayBeWhole }: ResolvedId, wanted: string | false): BadId | undefined {
  const prefix = head.slice(0, -1);
  if (wanted ? prefix === wanted : prefix === '' || mayBeWhole) return undefined;
  const found = prefix ? `has the prefix ${prefix}` : 'has no prefix';
  return new BadId(`${found}, and should have ${wanted || 'none'}`);
}

async function validate(ids: string[], flags: CommandFlags): Promise<void> {
  const scheme = chosenScheme(flags);
  checkPrefixFits(flags.prefix, Object.keys(scheme.forms)[0]);
  const { eachId, resolve } = await loadReader();
  await eachId(ids, flags, scheme, (text, settled, print) => {
    const resolved = resolve(scheme, text, settled);
    if (resolved instanceof BadId) return resolved;
    const problem = flags.prefix === undefined ? undefined : wrongPrefix(resolved, flags.prefix);
    if (problem) return problem;
    const { head, id, mayBeWhole } = resolved;
    if (head + id !== text) {
      print(`${text}  ${paint('yellow', 'valid, but not the canonical form:')} ${head}${id}`);
    } else {
      const prefixNote = head && !mayBeWhole ? `, with the prefix ${head.slice(0, -1)}` : '';
      print(`${text}  ${paint('green', 'valid')}${prefixNote}`);
    }
    return undefined;
  });
}

export function addValidate(program: Command): void {
  const command = idsCommand(program, 'validate')
    .description('check IDs, and exit with 1 if any is bad')
    .addOption(schemeFlag('the scheme to check against').makeOptionMandatory())
    .addOption(sizeFlag())
    .addOption(fromFlag())
    .addHelpText(
      'after',
      examples(
        'ids validate --scheme typeid --prefix user --file keys.txt > /dev/null',
        'ids validate --scheme pikaid --file users.csv --column id',
      ),
    )
    .action(validate);
  addPrefixFlags(command, 'require this prefix', 'refuse any prefix');
}
