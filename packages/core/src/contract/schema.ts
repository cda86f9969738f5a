// Core uses `zod/mini`, which keeps bundles small. These helpers stand in for what it leaves out.
import * as z from 'zod/mini';
import { en } from 'zod/v4/locales';

/** A schema of `zod` or of `zod/mini`. */
export type AnySchema = z.core.$ZodType & Pick<z.ZodMiniType, 'safeParse'>;

/** Gives a newly made schema the text that `banister list` and editors show for it. */
export function described<Schema extends z.core.$ZodType>(
  schema: Schema,
  description: string | undefined,
): Schema {
  if (description !== undefined) z.globalRegistry.add<z.core.$ZodType>(schema, { description });
  return schema;
}

/** A value that may be left out. */
export function optional<Schema extends z.core.$ZodType>(
  schema: Schema,
  description?: string,
): z.ZodMiniOptional<Schema> {
  return described(z.optional(schema), description);
}

/** A value that is `fallback` if it is left out. */
export function withDefault<Schema extends z.core.$ZodType>(
  schema: Schema,
  fallback: z.core.util.NoUndefined<z.output<Schema>>,
  description?: string,
): z.ZodMiniDefault<Schema> {
  return described(z._default(schema, fallback), description);
}

/** Without a language, `zod/mini` says only "Invalid input". The app's own settings come first. */
const inEnglish: z.core.$ZodErrorMap = (issue) => {
  const { customError, localeError = en().localeError } = z.config();
  return customError?.(issue) ?? localeError(issue);
};

/** Parses with a classic or a mini schema. Its messages need no global configuration of zod. */
export function safeParse<Schema extends AnySchema>(
  schema: Schema,
  value: unknown,
): z.core.util.SafeParseResult<z.output<Schema>> {
  return schema.safeParse(value, { error: inEnglish }) as z.core.util.SafeParseResult<
    z.output<Schema>
  >;
}
