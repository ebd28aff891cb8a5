// A rule is one word after `where` in a line of a lock. There are four kinds:
//   a bound        `value>=1`, `length<=50`, `items<=3`, `size<=1000` (of a file), `keys<=9`
//   a meaning      `1='Low'`, `'Y'=true`: what a value on the wire stands for
//   an allowance   `local`, `offset`, `guid`, `coerce`, `catch`, `mime='image/png'`: more is accepted
//   a demand       `pattern='/^a/'`, `step=5`, `key='string(uuid)'`, `strict`, `refined` and any other
// Two are none of them: `default=20` says what the server assumes, and `either=2` that the other
// rules belong to two alternatives of one type.

/** A limit on a number, or on the size of a value. */
export interface Bound {
  /** What it measures, and on which side: `length<` or `value>`. */
  readonly side: string;
  readonly limit: number;
  readonly inclusive: boolean;
}

/** The bound that a rule sets, if it is one. */
export function boundIn(rule: string): Bound | undefined {
  const [, side, equals, limit] = /^([a-z]+[<>])(=?)([^=]+)$/.exec(rule) ?? [];
  return side ? { side, limit: Number(limit), inclusive: equals === "=" } : undefined;
}

/** The rule for a bound; none if it excludes nothing. Whole numbers have one spelling. */
export function boundRules({ side, limit, inclusive }: Bound, isWhole = false): string[] {
  const isUpper = side.endsWith("<");
  if (isWhole && !inclusive) {
    const nearest = isUpper ? Math.ceil(limit) - 1 : Math.floor(limit) + 1;
    return boundRules({ side, limit: nearest, inclusive: true });
  }
  const isIdle = side.startsWith("value") ? false : !isUpper && limit <= 0;
  if (isIdle || !(Math.abs(limit) < Number.MAX_SAFE_INTEGER)) return [];
  return [`${side}${inclusive ? "=" : ""}${limit}`];
}

/** Whether a bound refuses something that another on the same side allows. */
export function isTighter(bound: Bound, than: Bound): boolean {
  if (bound.limit === than.limit) return than.inclusive && !bound.inclusive;
  return bound.side.endsWith("<") ? bound.limit < than.limit : bound.limit > than.limit;
}

/** Rules that all hold at once, without the bounds that a tighter one makes idle. */
export function tightest(rules: readonly string[]): string[] {
  const bounds = rules.flatMap((rule) => boundIn(rule) ?? []);
  return [...new Set(rules)].filter((rule) => {
    const own = boundIn(rule);
    return !own || !bounds.some((other) => other.side === own.side && isTighter(other, own));
  });
}

/** A rule's name, as `pattern` or `length<`. A meaning has none. */
export function nameOf(rule: string): string {
  return meaningIn(rule) ? "" : (/^[a-z]*[<>]?/.exec(rule) as RegExpExecArray)[0];
}

/** How many alternatives of one type a place's rules belong to. */
export function alternativesIn(rules: readonly string[]): number {
  return Number(rules.find((rule) => nameOf(rule) === "either")?.slice("either=".length) ?? 1);
}

/** The value and the meaning in a rule, if it gives one. */
export function meaningIn(rule: string): { value: string; meaning: string } | undefined {
  const [, value, meaning] = /^('(?:[^'\\]|\\.)*'|[\d-][^=]*|true|false)=(.+)$/s.exec(rule) ?? [];
  return value && meaning ? { value, meaning } : undefined;
}

/** Whether a meaning has left its value for another, as when an enum is renumbered. */
export function hasMovedMeaning(was: readonly string[], now: readonly string[]): boolean {
  const meanings = new Set(now.map((rule) => meaningIn(rule)?.meaning));
  const kept = new Set(now);
  return was.some((rule) => {
    const old = meaningIn(rule);
    return old && !kept.has(rule) && meanings.has(old.meaning);
  });
}
