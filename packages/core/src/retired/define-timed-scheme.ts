import { invalid } from '../checks/messages.js';
import { openRefusal } from '../checks/refusals.js';
import { type SchemeDefinition, withValidators } from '../schemes/define.js';
import type { TimedScheme } from '../schemes/scheme.js';

/** Completes a definition of IDs with a time. `timestampOf` is given only valid IDs. */
export function defineTimedScheme<Id extends string>(
  definition: SchemeDefinition<Id> & Pick<TimedScheme<Id>, 'timestampOf' | 'range'>,
): Omit<TimedScheme<Id>, 'generateAt'> {
  const scheme = withValidators(definition, openRefusal);
  return {
    ...scheme,
    timestampOf(id) {
      if (!scheme.isValid(id)) throw invalid('id', definition.expected, id, 'INVALID_ID');
      return definition.timestampOf(id);
    },
    range: (from, to) => definition.range(from, to),
  };
}
