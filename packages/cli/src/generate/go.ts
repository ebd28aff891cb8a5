import { basename, dirname, resolve } from "node:path";
import type { Code } from "@errpack/core/internal-catalog";
import { UsageError } from "../report.ts";
import { printable, toJson } from "../text.ts";
import { hasTextCodes, headerLines, sinceFirst, withOneCodeType } from "./code-list.ts";
import { type Constant, pascalCase } from "./identifiers.ts";
import type { Language, Target } from "./language.ts";
import { packageBeside, withoutComments } from "./package-clause.ts";

const keywords = `break case chan const continue default defer else fallthrough for func go goto if
  import interface map package range return select struct switch type var`.split(/\s+/);

/** Go, laid out as gofmt would. */
export const go: Language = {
  spell: pascalCase,
  reserved: ["Code", "Entries", "Entry", "Lookup"],
  declaration: /^\t(\w+) +Code = (.+)$/gm,
  prepare: withOneCodeType,
  source,
};

// An API may send both JSON types: beside text codes, the built-in ones are still numbers.
const textDecoder = {
  imports: '\nimport "encoding/json"\n',
  method: `
// UnmarshalJSON takes a string or a number. A number becomes its digits.
func (c *Code) UnmarshalJSON(data []byte) error {
	if len(data) > 0 && data[0] == '"' {
		return json.Unmarshal(data, (*string)(c))
	}
	return json.Unmarshal(data, (*json.Number)(c))
}
`,
};

const numberDecoder = {
  imports: '\nimport (\n\t"encoding/json"\n\t"math"\n)\n',
  method: `
// UnmarshalJSON takes a number, or a string of its digits. Any other string becomes
// math.MinInt64, which is no code of any catalog.
func (c *Code) UnmarshalJSON(data []byte) error {
	if len(data) < 2 || data[0] != '"' {
		return json.Unmarshal(data, (*int64)(c))
	}
	*c = math.MinInt64
	var number int64
	if digits := data[1 : len(data)-1]; string(digits) != "null" && json.Unmarshal(digits, &number) == nil {
		*c = Code(number)
	}
	return nil
}
`,
};

const listFunction = `
// Entries returns every entry, in order of code.
func Entries() []Entry {
	return append([]Entry(nil), catalogEntries...)
}
`;

// The tables are slices, since gofmt aligns the values of a map by rules of its own.
function source(constants: readonly Constant[], target: Target): string {
  const { edition } = target;
  const decoder = hasTextCodes(constants) ? textDecoder : numberDecoder;
  const entries = constants.map(
    ({ identifier, name, status, message }) =>
      `\t{${identifier}, ${literal(name)}, ${status}, ${literal(message)}},\n`,
  );
  const messages = constants.flatMap(({ identifier, messages }) =>
    messages.map(([tag, text]) => `\t{${identifier}, ${literal(tag)}, ${literal(text)}},\n`),
  );
  return `// ${headerLines(printable(target.origin)).join("\n// ")}

package ${packageOf(target)}
${sinceFirst(edition, decoder.imports)}
// Code is an error code of the API. A newer server may send one that has no constant here.
type Code ${hasTextCodes(constants) ? "string" : "int64"}
${sinceFirst(edition, decoder.method)}
// The codes of the catalog.
const (
${constants.map(constant).join("\n\n")}
)

// Entry is what the catalog says about one code.
type Entry struct {
	Code Code
	Name string
	// Status is the HTTP status.
	Status int
	// Message is in the default language, with its {slots} unfilled.
	Message string
}

// Lookup returns the entry for a code, and whether the catalog has one.
func Lookup(code Code) (Entry, bool) {
	entry, ok := entriesByCode[code]
	return entry, ok
}
${sinceFirst(edition, listFunction)}
// MessageIn returns the message for a language tag of the catalog, or else the default message.
func (e Entry) MessageIn(language string) string {
	if text, ok := messagesByCode[e.Code][language]; ok {
		return text
	}
	return e.Message
}

var entriesByCode, messagesByCode = indexCatalog()

func indexCatalog() (map[Code]Entry, map[Code]map[string]string) {
	entries := make(map[Code]Entry, len(catalogEntries))
	for _, entry := range catalogEntries {
		entries[entry.Code] = entry
	}
	messages := make(map[Code]map[string]string)
	for _, message := range catalogMessages {
		if messages[message.code] == nil {
			messages[message.code] = make(map[string]string)
		}
		messages[message.code][message.language] = message.text
	}
	return entries, messages
}

type catalogMessage struct {
	code     Code
	language string
	text     string
}

var catalogEntries = []Entry{
${entries.join("")}}

var catalogMessages = []catalogMessage{${messages.length > 0 ? "\n" : ""}${messages.join("")}}
`;
}

function constant({ identifier, code, message, deprecation }: Constant): string {
  // The text never starts its line, where it could be a directive.
  const comment = (lead: string, text: string): string =>
    `\t// ${lead}: ${printable(text.replace(/[\s\u0085]+/g, " ").trim())}`.trimEnd();
  return [
    comment(identifier, message),
    ...(deprecation === undefined ? [] : ["\t//", comment("Deprecated", deprecation)]),
    `\t${identifier} Code = ${literal(code)}`,
  ].join("\n");
}

/** A Go string is UTF-8, which has no form for half a surrogate pair. */
function literal(value: Code): string {
  return toJson(typeof value === "string" ? value.replace(/\p{Cs}/gu, "\ufffd") : value);
}

function packageOf({ out, packageName }: Target): string {
  if (packageName !== undefined) {
    if (isPackageName(packageName)) return packageName;
    throw new UsageError(`--package ${packageName} is no Go package name. Try errcodes.`);
  }
  const isSource = (name: string): boolean => /^[^_.].*(?<!_test)\.go$/.test(name);
  const declaredIn = (text: string): string | undefined =>
    /^\/\/go:build ignore/m.test(text)
      ? undefined
      : /^\s*package\s+([\p{L}\p{N}_]+)/u.exec(withoutComments(text))?.[1];
  const folder = basename(dirname(resolve(out)))
    .toLowerCase()
    .replace(/[^a-z\d]/g, "");
  return packageBeside(out, isSource, declaredIn) ?? (isPackageName(folder) ? folder : "errcodes");
}

function isPackageName(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name) && !keywords.includes(name);
}
