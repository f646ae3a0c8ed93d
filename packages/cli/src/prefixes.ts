// --prefix and --no-prefix, which mean the same for every scheme.
import { type Command, InvalidArgumentError } from 'commander';
import { UsageError } from './errors.js';
import { isTypeIdPrefix, TYPEID_PREFIX_RULE } from './schemes/typeid.js';

/** What the libraries' `withPrefix` allows. */
export const PREFIX: RegExp = /^[A-Za-z]\w{0,62}$/;

export function parsePrefix(text: string): string {
  if (!PREFIX.test(text)) {
    throw new InvalidArgumentError(
      'It must be a letter and then up to 62 letters, digits or underscores.',
    );
  }
  if (text.endsWith('_'))
    throw new InvalidArgumentError('Leave out the last underscore, which is added.');
  return text;
}

export function addPrefixFlags(command: Command, help: string, helpWithout: string): Command {
  return command.option('--prefix <name>', help, parsePrefix).option('--no-prefix', helpWithout);
}

/** Throws if IDs that are written in `form` cannot have this prefix. */
export function checkPrefixFits(prefix: string | false | undefined, form?: string): void {
  if (prefix && form === 'typeid' && !isTypeIdPrefix(prefix)) {
    throw new UsageError(`${TYPEID_PREFIX_RULE}, got "${prefix}"`);
  }
}

/** What the flags put before IDs that are written in `form`. Throws if that form cannot have it. */
export function headFor(prefix: string | false | undefined, form?: string): string {
  checkPrefixFits(prefix, form);
  return prefix ? `${prefix}_` : '';
}
