import { isLanguageTag } from "@errpack/core/internal-catalog";
import { canonicalTag, languageOf } from "../../languages.ts";
import type { ColumnMap } from "../flags.ts";

/** What a column's name suggests. Rank 0 is sure; the others count when nothing better is there. */
export interface Role {
  /** An entry's field, or `msg.LANGUAGE`. */
  readonly field: string;
  readonly rank: number;
}

/** Usual names by field, then by rank. */
const usualNames: Readonly<Record<string, readonly string[]>> = {
  code: [
    "code errorcode errcode errno errornumber errorno ecode bizcode businesscode resultcode " +
      "returncode retcode 错误码 错误代码 错误编码 错误编号 业务码 业务错误码 业务状态码 返回码 错误码值 錯誤碼 錯誤代碼 " +
      "エラーコード 에러코드 오류코드 códigodeerror códigodeerro codederreur fehlercode кодошибки mãlỗi",
    "errorid responsecode internalcode appcode customcode 代码 编码 响应码 异常码 码值 コード 코드 código codigo код",
    "id number num value 编号 取值 数值 值",
  ],
  status: [
    "httpstatus httpcode httpstatuscode http http状态码 http状态 http码 http响应码 http狀態碼 httpステータス http상태 http상태코드",
    "status statuscode 状态码 响应状态码 狀態碼 ステータスコード 상태코드",
  ],
  msg: [
    "msg message errormessage errormsg errmsg 错误信息 错误消息 错误提示 提示信息 消息 錯誤訊息 " +
      "メッセージ エラーメッセージ 메시지 에러메시지 오류메시지 mensaje mensagem meldung fehlermeldung сообщение",
    "usermessage defaultmessage messagetemplate messages i18n translations locales template text errortext 信息 提示 提示语 文案 返回信息 訊息",
    "description errordescription desc 描述 错误描述 错误码描述 説明 설명 descripción descrição beschreibung описание môtả",
    "detail details meaning explanation summary 说明 错误说明 错误码说明 含义 說明",
    "reason 原因 错误原因",
  ],
  name: [
    "name errorname errname 名称 错误名称 错误名 名稱",
    "identifier constant const constantname symbol enum key errorkey 标识 标识符 错误标识 常量 常量名 枚举 枚举名",
    "error",
  ],
  title: ["title 标题"],
  reference: [
    "reference",
    "url link docs docurl docsurl helpurl documentation documentationurl 文档 链接 文档链接 参考文档",
  ],
  deprecated: ["deprecated 废弃 已废弃 是否废弃 弃用 已弃用"],
  headers: ["headers"],
  log: ["log"],
  stack: ["stack"],
};

const roles = new Map<string, Role>(
  Object.entries(usualNames).flatMap(([field, ranks]) =>
    ranks.flatMap((names, rank) =>
      names.split(" ").map((name) => [name, { field, rank }] as const),
    ),
  ),
);

/** A column's name without case, spacing or punctuation. */
export function simplify(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The role of a column: the one that `map` gives it, else the one its name suggests. */
export function roleOf(name: string, map: ColumnMap = []): Role | undefined {
  const simple = simplify(name);
  const mapped = map.find(([, column]) => simplify(column) === simple);
  if (mapped) return { field: mapped[0], rank: 0 };
  if (name.startsWith("meta.") || name.length > 64) return undefined;
  if (name.startsWith("msg.") && isLanguageTag(name.slice(4))) {
    return { field: `msg.${canonicalTag(name.slice(4))}`, rank: 0 };
  }
  const spaced = name.normalize("NFKC").trim();
  // A remark in brackets, as in "错误码(code)", comes last: it may be a language.
  const unbracketed = simplify(spaced.replace(/\(.*\)$/, ""));
  return (
    roles.get(simple) ?? translationRole(spaced) ?? roles.get(unbracketed) ?? headingRole(spaced)
  );
}

/** The role of a label in prose, which must be one of the usual names. */
export function roleOfLabel(label: string): Role | undefined {
  return label.length > 32 ? undefined : roles.get(simplify(label));
}

/** The fields that some column names suggest. Every language counts as `msg`. */
export function fieldsIn(names: readonly string[], map: ColumnMap): Set<string> {
  return new Set(names.flatMap((name) => roleOf(name, map)?.field.split(".", 1) ?? []));
}

/** A table's heading may stand in its first column: "Payment error code", "支付错误码". */
function headingRole(name: string): Role | undefined {
  return /(?: error codes?|错误码|錯誤碼)$/i.test(name) ? { field: "code", rank: 1 } : undefined;
}

/** `zh_CN`, or a language beside a word for a message: `message_en`, `enMsg`, `中文描述`. */
function translationRole(name: string): Role | undefined {
  const whole = languageOf(name);
  if (whole) return { field: `msg.${whole}`, rank: 0 };
  for (let cut = 1; cut < name.length; cut++) {
    // Never inside a word: "texts" is not "tex" in some language.
    if (/^(?:[a-z]{2}|[A-Z]{2}|[A-Z][a-z])$/.test(name.slice(cut - 1, cut + 1))) continue;
    const [left, right] = [name.slice(0, cut), name.slice(cut)];
    const role = messageIn(left, right) ?? messageIn(right, left);
    if (role) return role;
  }
  return undefined;
}

function messageIn(word: string, rest: string): Role | undefined {
  const role = roles.get(simplify(word));
  if (role?.field !== "msg") return undefined;
  const language = languageOf(rest.replace(/^[\s_.:([-]+|[\s_.:)\]-]+$/g, ""));
  return language ? { field: `msg.${language}`, rank: role.rank } : undefined;
}
