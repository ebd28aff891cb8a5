import { printable, toJson } from "../text.ts";
import { headerLines, sinceFirst } from "./code-list.ts";
import { type Constant, upperSnakeCase } from "./identifiers.ts";
import type { Language, Target } from "./language.ts";

/** Python 3.8 and later. The constants are plain values, since an enum raises on an unknown code. */
export const python: Language = {
  spell: upperSnakeCase,
  reserved: [],
  declaration: /^([A-Z]\w*): Final = (.+)$/gm,
  prepare: (rows) => rows,
  source,
};

const listFunction = `

def entries() -> Tuple[Entry, ...]:
    """Return every entry, in order of code."""
    return _ENTRIES
`;

function source(constants: readonly Constant[], { origin, edition }: Target): string {
  const types = new Set(constants.map(({ code }) => (typeof code === "number" ? "int" : "str")));
  const codeType = types.size > 1 ? "Union[int, str]" : [...types].join();
  const [warning, advice] = headerLines(printable(origin));
  // The catalog's name stays off the first two lines, where Python looks for an encoding.
  return `# ${warning}
#
# ${advice}
"""The error codes of the API."""

from typing import Final, Mapping, NamedTuple, Optional, ${sinceFirst(edition, "Tuple, ")}Union

${constants.map(constant).join("\n\n")}


class Entry(NamedTuple):
    """What the catalog says about one code."""

    code: ${codeType}
    name: str
    status: int
    """The HTTP status."""
    message: str
    """In the default language, with its {slots} unfilled."""

    def message_in(self, language: str) -> str:
        """Return the message for a language tag of the catalog, or else the default message."""
        return _MESSAGES.get(self.code, {}).get(language, self.message)


def lookup(code: Union[int, str]) -> Optional[Entry]:
    """Return the entry for a code, or None: a newer server may send codes that are not here."""
    return _BY_CODE.get(str(code))
${sinceFirst(edition, listFunction)}

_ENTRIES: Final = (
${constants.map(entry).join("")})

_BY_CODE: Final = {str(entry.code): entry for entry in _ENTRIES}

_MESSAGES: Final[Mapping[${codeType}, Mapping[str, str]]] = {${messages(constants)}}
`;
}

// A JSON string is also a Python string, and so is safe between two more pairs of quotes.
function constant({ identifier, code, message, deprecation }: Constant): string {
  const text = deprecation === undefined ? message : `${message} (Deprecated: ${deprecation})`;
  return `${identifier}: Final = ${toJson(code)}\n""${toJson(text)}""`;
}

function entry({ identifier, name, status, message }: Constant): string {
  return `    Entry(${identifier}, ${toJson(name)}, ${status}, ${toJson(message)}),\n`;
}

function messages(constants: readonly Constant[]): string {
  const lines = constants
    .filter(({ messages }) => messages.length > 0)
    .map(({ identifier, messages }) => {
      const pairs = messages.map(([tag, text]) => `${toJson(tag)}: ${toJson(text)}`);
      return `    ${identifier}: {${pairs.join(", ")}},\n`;
    });
  return lines.length > 0 ? `\n${lines.join("")}` : "";
}
