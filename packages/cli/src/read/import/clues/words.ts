import { languageOf } from "../../languages.ts";

// What the names of keys and exports say. Values decide wherever they can, so these settle the rest.

/** A name's words in lower case, with a space between them: `errorCodes` gives `error codes`. */
function wordsOf(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}

function anyOf(words: string): (name: string) => boolean {
  const pattern = new RegExp(`\\b(?:${words.replaceAll(" ", "|")})\\b`);
  return (name) => pattern.test(wordsOf(name));
}

function wholly(pattern: RegExp): (name: string) => boolean {
  return (name) => pattern.test(wordsOf(name).replaceAll(" ", ""));
}

/** Whether a key reads as the name of one error, as `saveFailed` does. */
export const namesFailure = anyOf(
  "err error exception fail failed failure invalid not no cannot missing denied expired required unknown " +
    "exists already duplicate forbidden unauthorized conflict bad wrong too " +
    "exceeded unavailable unsupported mismatch empty locked",
);

/** Whether a function's name reads as that of a helper, as `getMessage` does. */
export const namesHelper = (name: string): boolean =>
  /^(?:get|is|has|to|from|of|as|format|create|make|build|find|lookup|handle|throw)\b/.test(
    wordsOf(name),
  );

/** Whether a class's name says that it stands for any error, as `ApiError` does. */
export const namesBaseError = wholly(
  /^(?:app|application|api|http|base|custom|business|biz|domain)(?:error|exception)$/,
);

/** Whether a key says something about the file, as `version` does. */
export const describesFile = (name: string): boolean =>
  /^(?:[$_]|x-|\/\/)/.test(name) || isFileFact(name);

const isFileFact = wholly(
  /^(?:\w*version|name|title|description|summary|comments?|notes?|about|meta(?:data)?|info|author|owner|maintainer|team|contact|licen[cs]e|copyright|service|app(?:lication)?|project|product|module|namespace|domain|prefix|kind|source|(?:last)?(?:updated|modified|created|generated)\w*|date|total|count|(?:default)?(?:lang|language|locale)|config|settings|options|defaults)$/,
);

/** Whether a key only says that the entries are inside, as `errorMessages` does. */
export const namesContainer = wholly(
  /^(?:(?:api|app|biz|business|res|response|result|ret)?(?:(?:error|err)?(?:codes|messages|msgs)|errors|errs|exceptions)|(?:error|err|code|message)s?(?:code|message|msg)?(?:list|map|table|defs|definitions|catalog)|error(?:code|message|msg)|catalog(?:ue)?)$/,
);

/** Whether an export sorts errors, as `Severity` does. Its members are not errors. */
export const namesScale = anyOf(
  "severity severities levels? priority priorities category categories",
);

const namesOtherTable = anyOf("success http status statuses types? kinds? config options defaults");
const namesErrors = anyOf("errs? errors? errno exceptions? failures? faults? problems?");

/** Whether an export's name says that it lists errors. */
export function namesCatalog(name: string): boolean {
  if (namesScale(name) || namesOtherTable(name)) return false;
  return namesErrors(name) || namesContainer(name) || namesContainer(`${name}s`);
}

const hints = Object.entries({
  meta: anyOf("exit grpc retry retries delays?"),
  status: anyOf("status statuses http"),
  title: anyOf("titles?"),
  msg: anyOf("messages? msgs? texts?"),
  code: anyOf("codes?"),
});

/** The field that the name of a map suggests for its values: `messagesEn` gives `msg.en`. */
export function hintIn(name: string): string | undefined {
  const rest = wordsOf(name).replace(/\b(?:errors?|messages?|msgs?|texts?)\b/g, "");
  const language = languageOf(rest.trim());
  return language ? `msg.${language}` : hints.find(([, isIn]) => isIn(name))?.[0];
}
