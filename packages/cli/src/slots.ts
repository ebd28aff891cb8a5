const dollarSlot = /\$(\{[A-Za-z_$][\w$]*\})/g;
const literalDollar = /\$(?=\{[A-Za-z_$][\w$]*\})/g;

// A printf verb. What surrounds it keeps "100%sure", "a%20dog" and "LIKE '%foo%'" as text.
const argument = String.raw`(?:\((?<name>[A-Za-z_]\w*)\)|\[(?<go>\d\d?)\]|(?<posix>\d\d?)\$)?`;
const format = String.raw`[+#]?(?:(?<![\w/]%)-?\d\d?)?(?:\.\d\d?)?l{0,2}[sdvqwfiuxt]`;
const unit = "(?:ms|[smhdx]|px|[KMGT]i?B|B|th)?(?![A-Za-z])";
const verb = String.raw`(?<!\d)%${argument}${format}(?=${unit})`;
const hasVerb = new RegExp(verb);
const verbOrPercent = new RegExp(`%%|${verb}`, "g");

type Verb = Partial<Record<"name" | "go" | "posix", string>>;

/** Rewrites `${name}` as `{name}`, and printf verbs as `{arg1}`, `{arg2}` and so on. */
export function readSlots(text: string): string {
  const braced = text.replace(dollarSlot, "$1");
  if (!hasVerb.test(braced)) return braced;
  let position = 0;
  return braced.replace(verbOrPercent, (match, ...rest) => {
    if (match === "%%") return "%";
    const { name, go, posix } = rest.at(-1) as Verb;
    if (name !== undefined) return `{${name}}`;
    position = Number(go ?? posix ?? position + 1);
    return `{arg${position}}`;
  });
}

/** Escapes a message so that `readSlots` gives it back unchanged. */
export function escapeSlots(text: string): string {
  const kept = text.replace(literalDollar, "$$$$");
  return hasVerb.test(text) ? kept.replaceAll("%", "%%") : kept;
}
