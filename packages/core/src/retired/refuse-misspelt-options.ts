import { type OptionNames, warnOfMisspeltOptions } from '../checks/misspelt-options.js';

/** Warns, despite its name: a call that any release accepted must not throw. */
export function refuseMisspeltOptions(options: object, names: OptionNames): void {
  warnOfMisspeltOptions(options, names);
}
