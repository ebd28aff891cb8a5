import type { Code } from "@errpack/core/internal-catalog";
import type { Report } from "../report.ts";
import { excerpt } from "../text.ts";
import type { Scalar } from "./tree.ts";

const decimal = /^[-+]?(?:0|[1-9]\d*)(?:\.\d+)?(?:e\+?\d+)?$/i;

/** Types a catalog's codes. An unquoted one is judged among the rest: 1000 after 0999 is text. */
export function readCodes(
  written: readonly (Scalar | undefined)[],
  report: Report,
): (Code | undefined)[] {
  const bare = written.filter((code) => code !== undefined && code.form !== "quoted") as Scalar[];
  const texts = bare.map(spelling);
  const paddedWidths = new Set(texts.filter((t) => /^0\d+$/.test(t)).map((t) => t.length));
  // 20101.0 is a spreadsheet's way to write a number, but among 1.1 and 1.2, 1.0 is text.
  const isDotted = texts.filter((t) => decimal.test(t) && Number(t) % 1 !== 0).length > 1;

  const read = (code: Scalar): Code => {
    const text = spelling(code);
    if (code.form === "quoted") return text;
    if (/^\d+$/.test(text) && paddedWidths.has(text.length)) return text;
    const isHex = code.form === "plain" && /^0x[\da-fA-F]+$/.test(text);
    if (!isHex && (!decimal.test(text) || (isDotted && text.includes(".")))) return text;
    if (!isHex && /\..*e/i.test(text) && !hasAllDigits(text)) {
      const fault = `The code ${text} may have been rounded by a spreadsheet. Write all its digits.`;
      report.add("error", fault, code.line);
    }
    // A fraction is left for the catalog's own rules to refuse.
    return Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) + 0 : text;
  };
  const codes = written.map((code) => code && read(code));
  warnOfStrays(written, codes, report);
  return codes;
}

function spelling({ text, form }: Scalar): string {
  if (/^\d+$/.test(text)) return text;
  if (form === "quoted") return text.normalize().trim();
  const narrow = text.normalize("NFKC").replace(/^[−–]/, "-");
  // A spreadsheet may group the digits of a number.
  const isInteger = /^-?(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)$/.test(narrow);
  return isInteger ? narrow.replaceAll(",", "") : text.normalize();
}

function hasAllDigits(text: string): boolean {
  const [mantissa = "", exponent] = text.split(/e/i);
  return mantissa.length - mantissa.indexOf(".") - 1 >= Number(exponent);
}

/** Among numbers, unquoted text is more often a slip or a totals row. Among texts, 1 and 2 are odd. */
function warnOfStrays(
  written: readonly (Scalar | undefined)[],
  codes: readonly (Code | undefined)[],
  report: Report,
): void {
  if (codes.filter((code) => typeof code === "number").length * 2 <= codes.length) {
    const areTexts = codes.filter((code) => typeof code === "string").length * 2 > codes.length;
    const small = written.filter(
      (code, at) =>
        code?.form === "cell" && typeof codes[at] === "number" && /^\d\d?$/.test(code.text),
    );
    const message =
      "Most codes are text, so the small numbers from here on may be exit codes. If so, use --only.";
    if (areTexts && small.length > 1) report.add("warning", message, small[0]?.line);
    return;
  }
  for (const [index, code] of codes.entries()) {
    if (typeof code !== "string" || written[index]?.form === "quoted") continue;
    const message = `The code ${excerpt(code)} is text, while most are numbers. Check that it is meant.`;
    report.add("warning", message, written[index]?.line);
  }
}
