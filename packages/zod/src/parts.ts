// What both of this package's schemas are made of.
import type { IdSchema, SchemeSchema } from '@ids/core/internal';
import * as z from 'zod';

type Side = 'input' | 'output';

/** The JSON Schema of the text that a scheme takes or gives. A hand-made scheme may have none. */
export function jsonSchemaOf(schema: IdSchema<string>, side: Side): Record<string, unknown> {
  const { jsonSchema } = (schema as SchemeSchema<string>)['~standard'];
  return jsonSchema?.[side]({ target: 'draft-2020-12' }) ?? { type: 'string' };
}

/** The sentence with which a scheme refuses this value. */
export function refusalOf(schema: IdSchema<string>, value: unknown): string | undefined {
  return schema['~standard'].validate(value).issues?.[0].message;
}

/** Any string, described as the scheme's IDs. A value of another type gets the scheme's sentence. */
export function textOf(schema: IdSchema<string>, side: Side): z.ZodString {
  const text = z.string({ error: ({ input }) => refusalOf(schema, input) });
  return text.meta(jsonSchemaOf(schema, side));
}

/** Records a refusal. The value may be a token or a hidden key, so the issue does not hold it. */
export function refuse(payload: z.core.ParsePayload, message: string | undefined): never {
  payload.issues.push({ code: 'custom', message, input: undefined });
  return z.NEVER;
}
