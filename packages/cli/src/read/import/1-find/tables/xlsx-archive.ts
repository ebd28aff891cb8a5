import { buffer } from "node:stream/consumers";
import zlib from "node:zlib";
import yauzl from "yauzl";
import { Refusal, reasonOf } from "../../../../report.ts";
import { limits } from "../../../limits.ts";

const saveAgain = "Save it as an .xlsx workbook with no password";

/** The XML parts of a workbook, by their paths in lower case. */
export async function unpack(bytes: Buffer): Promise<Map<string, string>> {
  if (bytes.toString("latin1", 0, 2) !== "PK") throw damaged("it is no zip archive");
  const parts = new Map<string, string>();
  let size = 0;
  try {
    const archive = await yauzl.fromBufferPromise(bytes);
    for await (const entry of archive.eachEntry()) {
      const path = entry.fileName.toLowerCase();
      if (!/^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/.test(path)) continue;
      // The archive fails a part that unpacks to more than it declares.
      size += entry.uncompressedSize;
      if (size > limits.workbookMebibytes * 2 ** 20) {
        const limit = `${limits.workbookMebibytes} MiB, the limit`;
        throw new Refusal(`The workbook unpacks to more than ${limit}. Save the sheet as CSV.`);
      }
      const data = await buffer(await archive.openReadStreamPromise(entry));
      // Node has crc32 from 20.15 on.
      if ((zlib.crc32?.(data) ?? entry.crc32) !== entry.crc32) throw damaged("a checksum is wrong");
      parts.set(path, data.toString());
    }
  } catch (error) {
    throw error instanceof Refusal ? error : damaged(reasonOf(error).split(". ")[0] as string);
  }
  return parts;
}

/** The refusal of a file that is no whole workbook. */
export function damaged(reason: string): Refusal {
  return new Refusal(`This is not a readable workbook: ${reason}. ${saveAgain}.`);
}
