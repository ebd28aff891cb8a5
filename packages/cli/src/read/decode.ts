import { isAscii, isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { Refusal, reasonOf, UsageError } from "../report.ts";
import { excerpt } from "../text.ts";
import { limits } from "./limits.ts";

/** The bytes of a file, if it is within the size limit. */
export function readBytes(file: string): Buffer {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) throw new Error(stats ? "it is not a file" : "there is no such file");
    if (stats.size <= limits.mebibytes * 2 ** 20) return readFileSync(file);
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${reasonOf(error)}.`);
  }
  throw new Refusal(`The file is larger than ${limits.mebibytes} MiB, the limit. Split it.`);
}

/** A file's text, with `\n` line ends. A code page is never guessed: `encoding` must name it. */
export async function decode(bytes: Buffer, encoding?: string): Promise<string> {
  if (bytes.toString("latin1", 0, 4) === "PK\x03\x04") {
    throw new Refusal(
      "This is a workbook or an archive, not text. Save the sheet as CSV, or name the file .xlsx.",
    );
  }
  if (encoding !== undefined && !(await codecs()).encodingExists(encoding)) {
    throw new UsageError(`Unknown --encoding ${encoding}. Try gbk, big5 or windows-1252.`);
  }
  const chosen = markedEncoding(bytes) ?? encoding ?? "utf-8";
  const text = /^utf-?8$/i.test(chosen) ? await decodeUtf8(bytes) : await decodeAs(bytes, chosen);
  return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
}

// Node 20's own TextDecoder reads Windows-1252 as Latin-1, which loses € and curly quotes.
async function codecs(): Promise<typeof import("iconv-lite")> {
  return (await import("iconv-lite")).default;
}

/** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (start.startsWith("efbbbf")) return "utf-8";
  if (start === "fffe0000" || start === "0000feff") return "utf-32";
  if (/^(?:fffe|feff|..00..00|00..00..)/.test(start)) return "utf-16";
  return undefined;
}

async function decodeUtf8(bytes: Buffer): Promise<string> {
  if (isUtf8(bytes)) return bytes.toString();
  const lines = bytes
    .toString("latin1")
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, "latin1"));
  const index = lines.findIndex((line) => !isUtf8(line));
  const iconv = await codecs();
  const readings = ["gbk", "windows-1252"].flatMap((encoding) => {
    // A flag is suggested only if it reads the whole file.
    if (iconv.decode(bytes, encoding).includes("\ufffd")) return [];
    const text = iconv.decode(lines[index] as Buffer, encoding);
    const from = Math.max(0, text.search(/\P{ASCII}/u) - 20);
    return ` With --encoding ${encoding} it reads ${excerpt(text.slice(from))}.`;
  });
  throw new Refusal(
    `This line is not UTF-8. Save the file as UTF-8, or name its encoding with --encoding.${readings.join("")}`,
    index + 1,
  );
}

async function decodeAs(bytes: Buffer, encoding: string): Promise<string> {
  if (!/^utf/i.test(encoding) && isUtf8(bytes) && !isAscii(bytes)) {
    throw new Refusal(`The file is UTF-8, which ${encoding} would garble. Drop --encoding.`);
  }
  const text = (await codecs()).decode(bytes, encoding);
  const broken = text.indexOf("\ufffd");
  if (broken < 0) return text;
  throw new Refusal(
    `This line is not valid ${encoding}. Save the file as UTF-8, or try another --encoding.`,
    text.slice(0, broken).split("\n").length,
  );
}
