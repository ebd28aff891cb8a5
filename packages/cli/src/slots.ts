// `${id}` and Ruby's `%{id}`. In "50%{unit}" the percent sign is text.
const mark = String.raw`(?:\$|(?<!\d)%)(?=\{[A-Za-z_$][\w$]*\})`;
const slotMark = new RegExp(mark, "g");

// `{{id}}`, `{{ .User.ID }}` and `{{count, number}}`. A third pair of braces keeps one as text.
const mustache = /(?<!\{)(\{{2,})(-? ?\.?([A-Za-z_]\w*(?:\.\w+)*)(?:, ?\w+)? ?)(\}{2,})/g;

// `{0}`, `{1}` count as slots only in a text that has the first, unlike "[a-z]{3}".
const firstPosition = /(?<!\{)\{0\}/;
const positions = /(?<!\{)\{(\d\d?)\}/g;
const zeros = /(?<!\{)(\{+)0(\}+)/g;

// A printf verb. What surrounds it keeps "100%sure", "a%20dog" and "LIKE '%foo%'" as text.
const argument = String.raw`(?:\((?<name>[A-Za-z_]\w*)\)|\[(?<go>\d\d?)\]|(?<posix>\d\d?)\$)?`;
const format = String.raw`[+#]?(?:(?<![\w/]%)-?\d\d?)?(?:\.\d\d?)?l{0,2}[sdvqwfiuxt]`;
const unit = "(?:ms|[smhdx]|px|[KMGT]i?B|B|th)?(?![A-Za-z])";
const verb = String.raw`(?<!\d)%${argument}${format}(?=${unit})`;
const hasVerb = new RegExp(verb);
const verbOrPercent = new RegExp(`%%|${verb}`, "g");

type Verb = Partial<Record<"name" | "go" | "posix", string>>;

/** Rewrites other libraries' slots as `{name}`, and those by position as `{arg1}`, `{arg2}`. */
export function readSlots(text: string): string {
  if (!/%|[${]\{|\{0/.test(text)) return text;
  const verbless = readVerbs(text.replace(slotMark, ""));
  const numbered = firstPosition.test(verbless)
    ? verbless.replace(positions, (_, position) => `{arg${Number(position) + 1}}`)
    : verbless;
  return numbered
    .replace(zeros, (match, left, right) => (left[1] && right[1] ? match.slice(1, -1) : match))
    .replace(mustache, (match, left: string, _, path: string, right: string) => {
      if (left.length > 2 && right.length > 2) return match.slice(1, -1);
      return left.slice(1) + path.replaceAll(".", "_") + right.slice(1);
    });
}

function readVerbs(text: string): string {
  if (!hasVerb.test(text)) return text;
  let position = 0;
  return text.replace(verbOrPercent, (match, ...rest) => {
    if (match === "%%") return "%";
    const { name, go, posix } = rest.at(-1) as Verb;
    if (name !== undefined) return `{${name}}`;
    position = Number(go ?? posix ?? position + 1);
    return `{arg${position}}`;
  });
}

/** Escapes a message so that `readSlots` gives it back unchanged. */
export function escapeSlots(text: string): string {
  const braced = text.replace(mustache, "{$&}").replace(zeros, "{$&}");
  return (hasVerb.test(braced) ? braced.replaceAll("%", "%%") : braced).replace(slotMark, "$&$&");
}
