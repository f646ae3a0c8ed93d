// An option with a wrong name would be ignored, and the IDs made without it would look fine.
import { warnOnce } from './warn.js';

/**
 * Each option's name, with the names that other libraries have for it. The name of an option that
 * belongs to another call has, in place of those, the call to use.
 */
export type OptionNames = Readonly<Record<string, readonly string[] | string>>;

type Options = Record<string, unknown>;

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

function optionMeantBy(name: string, options: Options, names: OptionNames): string | undefined {
  const typed = lettersOf(name);
  return Object.keys(names).find((option) => {
    const otherNames = names[option];
    if (typeof otherNames === 'string') return false;
    const isAlike = isSlipOf(typed, lettersOf(option)) || otherNames.map(lettersOf).includes(typed);
    return isAlike && options[option] === undefined;
  });
}

/** What to do about a name that is no option, if it looks like a mistake. */
function adviceOn(name: string, options: Options, names: OptionNames): string | undefined {
  if (typeof names[name] === 'string') return `Use ${names[name]}.`;
  const option = optionMeantBy(name, options, names);
  // Following the advice must do no harm: with another initial time, new IDs sort below stored ones.
  const caution = option === 'initialTime' ? ' Changing it needs a new table.' : '';
  return option && `Did you mean ${option}?${caution}`;
}

/** Objects whose unknown names have been looked at. Some functions are given the same one for every ID. */
const passed: WeakMap<object, OptionNames> = /* @__PURE__ */ new WeakMap();

/**
 * Warns of an unknown name that resembles an absent option, or is another library's name for one.
 * Other names pass in silence, so that a program can hand over its whole configuration.
 */
export function warnOfMisspeltOptions(options: object, names: OptionNames): void {
  let hasUnknownNames = false;
  for (const name in options) {
    if (Array.isArray(names[name])) continue;
    if (passed.get(options) === names) return;
    const advice = adviceOn(name, options as Options, names);
    if (advice && (options as Options)[name] !== undefined) {
      warnOnce(`${name} is not an option here, and is ignored. ${advice}`);
    }
    hasUnknownNames = true;
  }
  if (hasUnknownNames) passed.set(options, names);
}

/** The names of the two options that nearly every generator has. */
export const SOURCE_NAMES: OptionNames = { clock: ['now'], random: ['rng', 'prng'] };
