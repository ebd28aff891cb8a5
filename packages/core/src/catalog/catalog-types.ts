import type { $ZodType, input } from "zod/v4/core";
import type { Code, EntrySpec } from "./entry.ts";
import type { ErrPack, Occurrence } from "./err-pack.ts";
import type { Message } from "./message.ts";
import type { Params, ParamValue, Slots } from "./template.ts";

/** Any entry of any catalog. */
export interface CatalogEntry {
  (init: never): ErrPack;
  /** Its key in the catalog. */
  readonly name: string;
  readonly code: Code;
  readonly status: number;
}

/** Any catalog. */
export type Catalog = Readonly<Record<string, CatalogEntry>>;

/** The values of the given slots. Unknown slots take any values, and no slots take none. */
type ParamsOf<Slot extends string> = [Slot] extends [never]
  ? undefined
  : string extends Slot
    ? Params | undefined
    : { readonly [Name in Slot]: ParamValue };

/** `{ key: Value }`, optional when `Value` may be undefined. */
type Member<Key extends string, Value> = undefined extends Value
  ? { readonly [K in Key]?: Value }
  : { readonly [K in Key]: Value };

/** A constructor's argument. Slots need no values when the message is replaced. */
type Init<Values, Details> = Occurrence &
  Member<"details", Details> &
  (Member<"params", Values> | { readonly msg: Message; readonly params?: Params });

/** A constructor's parameter list: the argument is needed only for slots or required details. */
type Arguments<Values, Details> = undefined extends Values & Details
  ? [init?: Init<Values, Details>]
  : [init: Init<Values, Details>];

/** An error of a known entry. A constructor returns less, so that one variable can hold any. */
type Identified<Details, Values, Name, EntryCode> = ErrPack<Details, Values> & {
  readonly name: Name;
  readonly code: EntryCode;
};

/** One entry of a catalog: call it for a fresh error. */
export interface ErrorFactory<
  EntryCode extends Code = Code,
  Slot extends string = never,
  Details = unknown,
  Name extends string = string,
> extends Omit<CatalogEntry, "code"> {
  (...init: Arguments<ParamsOf<Slot>, Details>): ErrPack<Details, ParamsOf<Slot>>;
  // `Own` keeps the name out of comparisons, so entries that differ only in name fit one variable.
  /** An entry also stands for the class of its errors, in `instanceof` and `toThrow`. */
  new <Own extends Name = Name>(
    ...init: Arguments<ParamsOf<Slot>, Details>
  ): Identified<Details, ParamsOf<Slot>, Own, EntryCode>;
  readonly code: EntryCode;
  /** Whether this error is `value` or is in its cause chain. */
  is<Own extends Name = Name>(
    value: unknown,
  ): value is Identified<Details, ParamsOf<Slot>, Own, EntryCode>;
  /** The outermost occurrence of this error in the cause chain of `value`. */
  find<Own extends Name = Name>(
    value: unknown,
  ): Identified<Details, ParamsOf<Slot>, Own, EntryCode> | undefined;
}

/**
 * The error of an entry, as `is` narrows to it. Several entries give a union that `name` tells apart.
 * @example type AppError = ErrorOf<(typeof Errors)[keyof typeof Errors]>;
 */
export type ErrorOf<Entry> = Entry extends { is(value: unknown): value is infer Found }
  ? Found
  : ErrPack;

/** The texts of a message, in all its languages. */
type Texts<Msg> = Msg extends string ? Msg : Msg[keyof Msg];

/** The slot names of some texts; `string` if they are not literals. */
type SlotsOf<Text> = string extends Text ? string : Extract<Slots<Text>, string>;

/** The type of an entry's details. */
type DetailsOf<Spec> = Spec extends { details: infer Schema extends $ZodType }
  ? input<Schema>
  : unknown;

/** The codes that a catalog writes out. */
type WrittenCodes<Spec> = Spec extends { code: infer Written } ? Written : never;

/** An entry's code: as written, else counted up from those written, else its name. */
type CodeOf<Spec, Name, Written> = Spec extends { code: infer Own extends Code }
  ? Own
  : [Written] extends [never]
    ? Name & string
    : Written extends number
      ? number
      : string;

/** The catalog that `defineErrors` makes of its entries. */
export type CatalogOf<
  Specs extends Record<string, EntrySpec>,
  Written = WrittenCodes<Specs[keyof Specs]>,
> = {
  readonly [Name in keyof Specs]: ErrorFactory<
    CodeOf<Specs[Name], Name, Written>,
    SlotsOf<Texts<Specs[Name]["msg"]>>,
    DetailsOf<Specs[Name]>,
    `${Name & (string | number)}`
  >;
};

/** The keys of some entries that no entry may have. */
type StrayKeys<Spec> = Spec extends unknown ? Exclude<keyof Spec, keyof EntrySpec> : never;

/** `Then` if no entry has a stray key, else `Otherwise`. */
export type IfWellSpelt<Specs, Then, Otherwise> = [StrayKeys<Specs[keyof Specs]>] extends [never]
  ? Then
  : Otherwise;

/** The intersection of a list of catalogs. */
export type Merged<Catalogs> = Catalogs extends readonly [infer First, ...infer Rest]
  ? First & Merged<Rest>
  : Catalogs extends readonly []
    ? unknown
    : Catalog;
