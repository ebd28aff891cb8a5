import { roleOfLabel } from "../../clues/column-names.ts";
import { isIdentifier, isUsualStatus, kindOfText } from "../../clues/kinds.ts";
import { type Block, plainText } from "./blocks.ts";

/** What a heading or a list item tells of an error. */
export type Told = Partial<Record<"code" | "name" | "status" | "msg", string>>;

const statusFirst = /^(?:HTTP )?`?([2-5]\d\d)\b/;

/** Reads a block from its own line, its labelled lines and its first paragraph. */
export function toldBy(block: Block): Told {
  const { lead, text, body, parent } = block;
  const labels = labelsIn(body);
  const told: Told = { code: lead?.code };
  const take = (part: string): boolean => {
    const bare = part.replace(/^`([^`]+)`$/, "$1");
    const status = /^(?:HTTP )?(\d{3})(?: [A-Z][A-Za-z ]+)?$/.exec(bare)?.[1];
    const isCode = (each = ""): boolean => /^(?:number|code)$/.test(kindOfText(each));
    if (told.code === undefined) told.code = isIdentifier(kindOfText(bare)) ? bare : undefined;
    else if (status && isUsualStatus(status)) told.status = status;
    else if (isCode(bare) && !isCode(told.code)) [told.name, told.code] = [told.code, bare];
    else if (!/^[A-Z][A-Z\d_]{3,}$/.test(bare) || !isCode(told.code)) return bare === told.code;
    else if (isUsualStatus(told.code)) [told.status, told.code] = [told.code, bare];
    else told.name = bare;
    return true;
  };
  let rest = lead?.rest ?? "";
  // Whatever identifies the error stands at the start of the line, or in brackets at its end.
  for (const pattern of [nextPart, nextPart, lastPart]) {
    const [match, part] = pattern.exec(rest) ?? [];
    if (match && part && take(part.trim())) rest = rest.replace(match, "");
  }
  for (const { value } of labels.filter(({ field }) => field === "code")) take(value);
  const status = labels.find(({ field, value }) => field === "status" && statusFirst.test(value));

  told.status = statusFirst.exec(status?.value ?? "")?.[1] ?? told.status;
  // Above codes such as 40101, a number may only be their prefix.
  if (!/^[2-5]\d\d/.test(told.code ?? "")) told.status ??= parent?.status;

  const [label] = labels.filter(({ field }) => field === "msg").sort((a, b) => a.rank - b.rank);
  const own = lead ? rest.replace(/^[\s:：,，–—-]+/, "").replace(/^[(（](.*)[)）]$/, "$1") : text;
  const paragraph = paragraphIn(body, block.isHeading);
  const msg = block.isHeading
    ? (label?.rank === 0 && label.value) || own || label?.value || paragraph
    : (label?.rank === 0 && label.value) || `${own} ${paragraph}`.trim() || label?.value;
  return { ...told, msg: msg?.replace(/^(["`])([^"`]+)\1$/, "$2") };
}

const nextPart =
  /^[\s:：,，–—-]{0,8}[(（]?([`\w][`\w .-]{0,80}?)(?:[)）]|$|(?=\s?[:：,，–—(（]| - ))/;
const lastPart = /\s?[(（]([`\w .-]{1,80})[)）]$/;

/** Lines such as `**HTTP status**: 404`, and the rows of a table of such facts. */
function labelsIn(body: readonly string[]): { field: string; rank: number; value: string }[] {
  return body.flatMap((line) => {
    if (!/[:：|]/.test(line)) return [];
    const [, name = "", value = ""] =
      /^(?:[-*+|] )?([^:：|]{1,30})[:：|]([^|]+)\|?$/.exec(plainText(line)) ?? [];
    const role = roleOfLabel(name.trim());
    const isSure = role && role.rank < (role.field === "msg" ? 4 : 2);
    return isSure ? { ...role, value: value.trim() } : [];
  });
}

/** The first lines that are plain prose. Only a heading may have a gap before them. */
function paragraphIn(body: readonly string[], isHeading: boolean): string {
  const lines: string[] = [];
  for (const line of body.map((each) => each.trim())) {
    const isFact = labelsIn([line]).length > 0 || roleOfLabel(line)?.field === "msg";
    if (line === "" || isFact) {
      if (lines.length > 0 || !isHeading) break;
    } else if (/^(?:[-*+|<>:]|\d+\. )/.test(line)) break;
    else lines.push(plainText(line));
  }
  return lines.join(" ");
}
