import { Refusal } from "../report.ts";
import { hasTextCodes, headerLines, type Row, sinceFirst, withOneCodeType } from "./code-list.ts";
import { type Constant, upperSnakeCase } from "./identifiers.ts";
import { classOf, packageOf } from "./java-names.ts";
import type { Language, Target } from "./language.ts";

/** A class has 65,535 slots for constants, and each of ours takes up to three. */
const mostEntries = 20_000;
/** A method has 64 KB of code, and each text that it passes takes up to ten bytes. */
const textsPerPart = 2_000;
/** A literal has 65,535 bytes, and each character takes up to three. */
const charactersPerLiteral = 20_000;

/** Java 8 and later. Not an enum, which ends near 2,700 members and throws on an unknown one. */
export const java: Language = {
  spell: upperSnakeCase,
  reserved: [],
  declaration: /^ +public static final \w+ (\w+) = (.+?)L?;$/gm,
  prepare,
  source,
};

function prepare(rows: readonly Row[]): readonly Row[] {
  if (rows.length <= mostEntries) return withOneCodeType(rows);
  throw new Refusal(
    `A Java class holds at most ${mostEntries} of these constants. Split the catalog.`,
  );
}

// The type is not imported, since the class may itself be called List.
const listMethod = `
    /** Returns every entry, in order of code. */
    public static java.util.List<Entry> entries() {
        return java.util.Collections.unmodifiableList(inOrder);
    }
`;

function source(constants: readonly Constant[], target: Target): string {
  const name = classOf(target);
  const packageName = packageOf(target);
  const isInt = constants.every(({ code }) => code === (Number(code) | 0));
  const type = hasTextCodes(constants) ? "String" : isInt ? "int" : "long";
  const parts = partsOf(constants);
  const { edition } = target;
  const isAscii = target.isAscii || edition === "first";
  return `// ${headerLines(commentText(target.origin, isAscii)).join("\n// ")}
${packageName === undefined ? "" : `\npackage ${packageName};\n`}
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The error codes of the API. */
public final class ${name} {
${constants.map((each) => constant(each, type, isAscii)).join("\n\n")}

    private static final Map<String, Entry> byCode = new HashMap<>();
${sinceFirst(edition, "    private static final java.util.List<Entry> inOrder = new java.util.ArrayList<>();\n")}
    // The entries are added in parts, since Java limits the size of a method.
    static {
${parts.map((_, index) => `        Part${index + 1}.addEntries();`).join("\n")}
    }

    private ${name}() {}

    /** Returns the entry for a code. A newer server may send codes that have none. */
    public static Optional<Entry> lookup(${type === "String" ? type : "long"} code) {
        return Optional.ofNullable(byCode.get(${type === "String" ? "code" : "String.valueOf(code)"}));
    }
${sinceFirst(edition, listMethod)}
    private static void add(${type} code, String name, int status, String message, String... pairs) {
        Entry entry = new Entry(code, name, status, message);
        for (int index = 0; index < pairs.length; index += 2) {
            entry.messages.put(pairs[index], pairs[index + 1]);
        }
        byCode.put(String.valueOf(code), entry);
${sinceFirst(edition, "        inOrder.add(entry);\n")}    }

${entryClass(type)}

${parts.map(partClass).join("\n\n")}
}
`;
}

function entryClass(type: string): string {
  return `    /** What the catalog says about one code. */
    public static final class Entry {
        private final ${type} code;
        private final String name;
        private final int status;
        private final String message;
        private final Map<String, String> messages = new HashMap<>();

        private Entry(${type} code, String name, int status, String message) {
            this.code = code;
            this.name = name;
            this.status = status;
            this.message = message;
        }

        /** Returns the code. */
        public ${type} code() {
            return code;
        }

        /** Returns the name, as the catalog spells it. */
        public String name() {
            return name;
        }

        /** Returns the HTTP status. */
        public int status() {
            return status;
        }

        /** Returns the message in the default language, with its {slots} unfilled. */
        public String message() {
            return message;
        }

        /** Returns the message for a language tag of the catalog, or else the default message. */
        public String messageIn(String language) {
            return messages.getOrDefault(language, message);
        }

        @Override
        public String toString() {
            return name + " (" + code + ")";
        }
    }`;
}

function constant(
  { identifier, code, message, deprecation }: Constant,
  type: string,
  isAscii: boolean,
): string {
  const value = typeof code === "string" ? quoted(code) : `${code}${type === "long" ? "L" : ""}`;
  const text = commentText(message, isAscii);
  const comment =
    deprecation === undefined
      ? [`/** ${text} */`]
      : [
          "/**",
          ` * ${text}`,
          " *",
          ` * @deprecated ${commentText(deprecation, isAscii)}`,
          " */",
          "@Deprecated",
        ];
  const lines = [...comment, `public static final ${type} ${identifier} = ${value};`];
  return lines.map((line) => `    ${line}`).join("\n");
}

function partsOf(constants: readonly Constant[]): Constant[][] {
  const parts: Constant[][] = [];
  let room = 0;
  for (const each of constants) {
    const texts = 4 + 2 * each.messages.length;
    if (texts > room) {
      parts.push([]);
      room = textsPerPart;
    }
    room -= texts;
    parts.at(-1)?.push(each);
  }
  return parts;
}

function partClass(constants: readonly Constant[], index: number): string {
  const calls = constants.map(({ identifier, name, status, message, messages }) => {
    const texts = [message, ...messages.flat()].map(literal).join(", ");
    return `            add(${identifier}, ${literal(name)}, ${status}, ${texts});\n`;
  });
  return `    private static final class Part${index + 1} {
        static void addEntries() {
${calls.join("")}        }
    }`;
}

/** Long text is joined when the class loads: javac would fold `+` into one literal again. */
function literal(text: string): string {
  if (text.length <= charactersPerLiteral) return quoted(text);
  const pieces = text.match(new RegExp(`[^]{1,${charactersPerLiteral}}`, "g")) ?? [];
  return `String.join("", ${pieces.map(quoted).join(", ")})`;
}

/** In ASCII, since javac before 18 reads a file in the machine's own encoding. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Text that cannot end a comment, nor be read as HTML, a tag, or a Unicode escape. */
function commentText(text: string, isAscii: boolean): string {
  const unsafe = isAscii ? /[^ -~]|[\\*@<>&]/gu : /[\p{Cf}\\*@<>&]/gu;
  return text
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, " ")
    .trim()
    .replace(unsafe, (char) => `&#${char.codePointAt(0)};`);
}
