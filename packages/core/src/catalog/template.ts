import { limits } from "../limits.ts";

/** A message split at its slots: text at even positions, slot names at odd ones. */
export type Template = readonly string[];

/** What may fill a slot. */
export type ParamValue = string | number | bigint | boolean | Date | readonly (string | number)[];

/** Slot values by name. */
export type Params = Readonly<Record<string, ParamValue>>;

const slot = /\{([\p{ID_Start}_$][\p{ID_Continue}$]*)\}/u;

/** Splits a message at its `{name}` slots. Braces that hold no identifier stay text. */
export function parseTemplate(text: string): Template {
  return text.split(slot);
}

/** The slot names of a template, in order of appearance. */
export function slotsIn(template: Template): string[] {
  return template.filter((_, index) => index % 2 === 1);
}

/** The distinct slot names of a message, in order of appearance. */
export function slotsOf(text: string): string[] {
  return [...new Set(slotsIn(parseTemplate(text)))];
}

/** Inserts each value once. A slot with no value stays as written. */
export function fillTemplate(template: Template, params: Params | undefined): string {
  let text = template[0] as string;
  for (let index = 1; index < template.length; index += 2) {
    const name = template[index] as string;
    text += (paramText(params, name) ?? `{${name}}`) + template[index + 1];
  }
  return text;
}

/** A parameter as text. Other objects have none: theirs could be anything, secrets included. */
export function paramText(params: Params | undefined, name: string): string | undefined {
  try {
    const value: unknown = params?.[name];
    if (!Array.isArray(value)) return scalarText(value);
    return value.slice(0, limits.messageLength).map(scalarText).join(", ");
  } catch {
    return undefined;
  }
}

function scalarText(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (value instanceof Date) return value.toISOString();
  return /^(number|bigint|boolean)$/.test(typeof value) ? String(value) : undefined;
}

/** The characters of a string, as a union. */
type Chars<Text, Seen = never> = Text extends `${infer Head}${infer Rest}`
  ? Chars<Rest, Seen | Head>
  : Seen;

type Letter = Chars<"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$">;
type Digit = Chars<"0123456789">;

type Punctuation = Chars<" \n\t!\"#%&'()*+,-./:;<=>?@[\\]^`|~">;

/**
 * `Name` if it is an ASCII identifier, and `never` if it is no identifier. Types cannot tell the
 * letters of other scripts from their signs, so these give `string`, which allows any `params`.
 */
type Identifier<Name> = Name extends "" | `${Digit}${string}` | `${string}${Punctuation}${string}`
  ? never
  : Chars<Name> extends Letter | Digit
    ? Name
    : string;

/** What follows the last opening brace, so that `{{id` gives `id`. */
type AfterBrace<Text> = Text extends `${string}{${infer Rest}` ? AfterBrace<Rest> : Text;

/** The slot names of a message: the type-level twin of `slotsOf`. */
export type Slots<Text, Found = never> = Text extends `${string}{${infer Inside}}${infer Rest}`
  ? Slots<Rest, Found | Identifier<AfterBrace<Inside>>>
  : Found;
