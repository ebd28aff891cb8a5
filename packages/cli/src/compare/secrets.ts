import { redact } from "@errpack/core/internal-catalog";
import { isObject } from "./differences.ts";
import { looksRandom, wordsOf } from "./forms.ts";
import { type Entry, parsed } from "./message.ts";

const secretWords =
  /pass(word|wd|phrase|code)|secret|token|credential|cookie|session|authoriz|signature|apikey|密码|(^| )(auth|pass|pwd?|key|jwt|sid|sig|hash|salt|pin|otp|csrf|xsrf|ssn|cvv)( |$)/;

/** Whether the name of a key, a header or a parameter says that its value is a secret. */
export const namesSecret = (name: string): boolean => secretWords.test(wordsOf(name));

/** The credentials that a request carries, and those that its reply gives. */
export function credentialsOf({ request, reply }: Entry): string[] {
  const inHeaders = [...request.headers, ...(reply?.headers ?? [])].flatMap(([name, value]) => {
    if (!namesSecret(name)) return [];
    if (name.endsWith("cookie")) {
      const pairs = value.split(";").slice(0, name === "cookie" ? undefined : 1);
      return pairs.map((pair) => pair.slice(pair.indexOf("=") + 1).trim());
    }
    const basic = /^basic (.*)/i.exec(value)?.[1] ?? "";
    return [
      value.replace(/^\w+ /, ""),
      Buffer.from(basic, "base64").toString().replace(/^.*?:/, ""),
    ];
  });
  const body = parsed(request.body);
  const forms = [request.target.replace(/^[^?]*/, ""), typeof body === "string" ? body : ""];
  const fields = [body, ...forms.map((form) => Object.fromEntries(new URLSearchParams(form)))];
  const all = [...inHeaders, ...fields.flatMap((each) => secretsIn(each, ""))];
  return all.filter(({ length }) => length >= 4).sort((a, b) => b.length - a.length);
}

function secretsIn(value: unknown, key: string, depth = 0): string[] {
  if (!isObject(value) && !Array.isArray(value)) return namesSecret(key) ? [String(value)] : [];
  if (depth > 8) return [];
  return Object.entries(value).flatMap(([name, inner]) =>
    secretsIn(inner, `${key} ${name}`, depth + 1),
  );
}

/** Text without these credentials, and without whatever else looks like one. */
export function withoutSecrets(text: string, credentials: readonly string[]): string {
  const rest = credentials.reduce((left, secret) => left.replaceAll(secret, "[redacted]"), text);
  return redact(rest)
    .replace(/\$(2\w?|argon2\w*|scrypt)\$\S+/g, "[redacted]")
    .replace(/(?<![\w-])([\w-]+)=[^\s&;]+/g, (pair, name) =>
      namesSecret(name) ? `${name}=[redacted]` : pair,
    )
    .replace(/[\w+=-]{15,}/g, (word) => (looksRandom(word) ? "[redacted]" : word));
}
