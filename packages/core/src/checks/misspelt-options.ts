// An option with a wrong name would be ignored, and the IDs made without it would look fine.
import { IdError } from './error.js';

/** Each option's name, with the names that other libraries have for it. */
export type OptionNames = Readonly<Record<string, readonly string[]>>;

/** Up to this length, a letter more or another letter often makes another word: `model`, `note`. */
const SHORT_NAME = 5;

const lettersOf = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** Whether `typed` is `option`, but for one slip after the first letter. */
function isSlipOf(typed: string, option: string): boolean {
  let at = 0;
  while (at < option.length && typed[at] === option[at]) at++;
  const [typedRest, optionRest] = [typed.slice(at), option.slice(at)];
  const isLong = option.length > SHORT_NAME;
  const isAdded = (isLong || typed[at] === typed[at - 1]) && typedRest.slice(1) === optionRest;
  const isDropped = typedRest === optionRest.slice(1);
  const isSwapped = typedRest === optionRest[1] + optionRest[0] + optionRest.slice(2);
  const isReplaced = isLong && typedRest.slice(1) === optionRest.slice(1);
  return typed === option || (at > 0 && (isAdded || isDropped || isSwapped || isReplaced));
}

function refuseName(options: Record<string, unknown>, name: string, names: OptionNames): void {
  const typed = lettersOf(name);
  for (const [option, otherNames] of Object.entries(names)) {
    const isMeant = isSlipOf(typed, lettersOf(option)) || otherNames.map(lettersOf).includes(typed);
    if (isMeant && options[option] === undefined && options[name] !== undefined) {
      throw new IdError('INVALID_ARGUMENT', `${name} is not an option: did you mean ${option}?`);
    }
  }
}

/** Objects whose unknown names have passed. Some functions are given the same one for every ID. */
const passed: WeakMap<object, OptionNames> = /* @__PURE__ */ new WeakMap();

/**
 * Throws on an unknown name that resembles an absent option, or is another library's name for one.
 * Other names pass, so that a program can hand over its whole configuration.
 */
export function refuseMisspeltOptions(options: object, names: OptionNames): void {
  let hasUnknownNames = false;
  for (const name in options) {
    if (name in names) continue;
    if (passed.get(options) === names) return;
    refuseName(options as Record<string, unknown>, name, names);
    hasUnknownNames = true;
  }
  if (hasUnknownNames) passed.set(options, names);
}

/** The names of the two options that nearly every generator has. */
export const SOURCE_NAMES: OptionNames = { clock: ['now'], random: ['rng', 'prng'] };
