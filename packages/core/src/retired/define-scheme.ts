import { discreetRefusal } from '../checks/refusals.js';
import { type SchemeDefinition, withValidators } from '../schemes/define.js';
import type { Scheme } from '../schemes/scheme.js';

/** Completes a definition with its validators. */
export function defineScheme<Id extends string>(definition: SchemeDefinition<Id>): Scheme<Id> {
  return withValidators(definition, discreetRefusal);
}
