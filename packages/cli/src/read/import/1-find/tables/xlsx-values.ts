import { walk } from "./markup.ts";

/** Writes a stored number as its cell shows it. */
export type NumberFormat = (value: number) => string;

/** The texts that a workbook's cells share. Their readings in kana are no part of them. */
export function readSharedTexts(xml: string): string[] {
  const texts: string[] = [];
  let [isText, isReading] = [false, false];
  const mark = (tag: string, isOpen: boolean): void => {
    if (tag === "t") isText = isOpen;
    else if (tag === "rPh") isReading = isOpen;
    else if (tag === "si" && isOpen) texts.push("");
  };
  walk(xml, "xml", {
    open: (tag) => mark(tag, true),
    close: (tag) => mark(tag, false),
    text(text) {
      if (isText && !isReading) texts[texts.length - 1] += text;
    },
  });
  return texts;
}

/** The number format of each cell style. Only dates, zeros and fixed letters change a value. */
export function readNumberFormats(xml: string, startsIn1904: boolean): NumberFormat[] {
  const patterns = new Map<string, string>();
  const formats: NumberFormat[] = [];
  let isCellStyle = false;
  walk(xml, "xml", {
    open(tag, { numFmtId = "0", formatCode = "" }) {
      if (tag === "numFmt") patterns.set(numFmtId, formatCode);
      else if (tag === "cellXfs") isCellStyle = true;
      else if (tag === "xf" && isCellStyle) {
        const builtIn = /^(?:1[4-7]|22|2[7-9]|3[0-1]|36|5[0-8])$/.test(numFmtId) ? "yyyy" : "";
        formats.push(toFormat((patterns.get(numFmtId) ?? builtIn).slice(0, 255), startsIn1904));
      }
    },
    close(tag) {
      if (tag === "cellXfs") isCellStyle = false;
    },
  });
  return formats;
}

/** A cell's text, with Excel's own escapes resolved and `\n` line ends. */
export function unescaped(text: string): string {
  return text
    .replace(/_x([\dA-F]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\r\n?/g, "\n");
}

/** A number to the 15 digits that a spreadsheet shows. */
export function plainNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

function toFormat(pattern: string, startsIn1904: boolean): NumberFormat {
  const [, prefix = "", zeros] = /^((?:"[^"]*"|\\.)*)(0+)$/.exec(pattern) ?? [];
  if (zeros) {
    const letters = prefix.replace(/["\\]/g, "");
    return (value) =>
      Number.isInteger(value) && value >= 0
        ? letters + String(value).padStart(zeros.length, "0")
        : plainNumber(value);
  }
  if (!/[yd]/i.test(pattern.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""))) return plainNumber;
  const epoch = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (days) => {
    const moment = new Date(epoch + Math.round(days * 86_400) * 1000).toJSON();
    return moment?.replace(/(?:T00:00:00)?\.000Z$/, "") ?? plainNumber(days);
  };
}
