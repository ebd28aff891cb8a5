import { catchAsync } from "../../unknown-values.ts";
import { invalidInput, toIssues, type Validated } from "./to-issues.ts";

/** The part of the Standard Schema interface that errpack uses. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Validated<Output> | Promise<Validated<Output>>;
  };
}

/** The part of a request that a value came from. */
export type InputSource = "body" | "query" | "params" | "headers" | (string & {});

/**
 * Validates a request's input with any Standard Schema. Returns the typed data, or throws an error
 * that packs as `fallbacks.invalid`, with issues that name each field and never echo its value.
 * @example const { name } = parseInput(NewUser, req.body, "body");
 */
export function parseInput<Output>(
  schema: StandardSchema<Output>,
  value: unknown,
  source?: InputSource,
): Output {
  const result = validate(schema, value);
  if (catchAsync(result)) {
    throw new TypeError(
      "errpack: this schema is asynchronous, or one of its checks threw. Use parseInputAsync.",
    );
  }
  return accepted(result as Validated<Output>, value, source);
}

/** `parseInput` for a schema with asynchronous checks. */
export async function parseInputAsync<Output>(
  schema: StandardSchema<Output>,
  value: unknown,
  source?: InputSource,
): Promise<Output> {
  return accepted(await validate(schema, value), value, source);
}

function validate<Output>(
  schema: StandardSchema<Output>,
  value: unknown,
): Validated<Output> | Promise<Validated<Output>> {
  if (typeof schema?.["~standard"]?.validate !== "function") {
    throw new TypeError("errpack: parseInput takes a Standard Schema first, such as a Zod schema.");
  }
  return schema["~standard"].validate(value);
}

function accepted<Output>(result: Validated<Output>, value: unknown, source?: string): Output {
  if (!result.issues) return result.value;
  throw invalidInput(toIssues(result.issues, value, source));
}
