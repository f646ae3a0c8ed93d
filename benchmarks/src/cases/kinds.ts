// An application's IDs as they come in: found among many kinds, and checked by Zod.
import { type Case, type Cases, cycle, using } from './define.js';
import { mid } from './ours.js';
import { received } from './public-forms.js';

const NOUNS = [
  'user',
  'order',
  'invoice',
  'product',
  'payment',
  'team',
  'note',
  'event',
  'file',
  'ticket',
];
const ENDINGS = ['', '_item', '_group', '_link', '_version'];

type Kinds = Record<string, import('@ids/monotonic-id').TypeIdScheme<string>>;

/** Reads IDs of 50 kinds in turn. Their prefixes nest, as `user` and `user_group` do. */
function amongKinds(
  readerOf: (kinds: Kinds) => Promise<(id: string, kind: Kinds[string]) => unknown>,
): Case {
  return using(mid, async ({ typeidScheme }) => {
    const prefixes = NOUNS.flatMap((noun) => ENDINGS.map((ending) => noun + ending));
    const forms = prefixes.map((prefix) => typeidScheme(prefix));
    const read = await readerOf(Object.fromEntries(forms.map((form) => [form.prefix, form])));
    let turn = 0;
    function nextInput() {
      const form = forms[turn++ % forms.length];
      return { form, id: received(form.generate()) };
    }
    return cycle(nextInput, ({ id, form }) => read(id, form));
  });
}

function inZod(schemaOf: (form: Kinds[string]) => Promise<import('zod').ZodType>): Case {
  return using(mid, async ({ typeidScheme }) => {
    const form = typeidScheme('user');
    const schema = await schemaOf(form);
    return cycle(
      () => received(form.generate()),
      (id) => schema.parse(id),
    );
  });
}

export const IDENTIFY = 'identify among 50 kinds';
export const OWN_PARSE = "each kind's own parse";
export const ID_SCHEMA = 'idSchema';
export const ZOD_REGEX = 'z.string().regex()';

export const KINDS: Cases = {
  [IDENTIFY]: amongKinds(async (kinds) => (await import('@ids/kinds')).oneOf(kinds).identify),
  [OWN_PARSE]: amongKinds(async () => (id, form) => form.parse(id)),
  [ID_SCHEMA]: inZod(async (form) => (await import('@ids/zod')).idSchema(form)),
  [ZOD_REGEX]: inZod(async (form) => (await import('zod')).string().regex(form.pattern)),
};
