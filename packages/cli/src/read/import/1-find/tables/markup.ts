import { Parser } from "htmlparser2";
import { Refusal } from "../../../../report.ts";
import { limits } from "../../../limits.ts";

/** What a walk through HTML or XML is told. `offset` is where a tag starts. */
export interface Visitor {
  open?(tag: string, attributes: Readonly<Record<string, string>>, offset: number): void;
  close?(tag: string): void;
  text?(text: string): void;
}

/** Walks HTML, or XML without the prefixes of its tags. */
export function walk(source: string, language: "html" | "xml", visitor: Visitor): void {
  const local = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
  let depth = 0;
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        // The parser searches its open tags for each one that closes.
        if (++depth > limits.openTags) {
          throw new Refusal(
            `More than ${limits.openTags} tags are open at once, the limit. Close some.`,
          );
        }
        visitor.open?.(local(tag), attributes, parser.startIndex);
      },
      onclosetag(tag) {
        depth--;
        visitor.close?.(local(tag));
      },
      ontext: (text) => visitor.text?.(text),
    },
    { xmlMode: language === "xml" },
  );
  parser.end(source);
}

/** Counts the cells of a file, and refuses those past the limit. */
export function cellCounter(): (cells: number) => void {
  let total = 0;
  return (cells) => {
    total += cells;
    if (total > limits.cells) {
      throw new Refusal(`The file has more than ${limits.cells} cells, the limit. Split it.`);
    }
  };
}
