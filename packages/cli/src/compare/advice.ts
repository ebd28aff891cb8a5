import { builtin, entryOf, looseName } from "@errpack/core/internal-catalog";
import type { Difference } from "./differences.ts";
import { isJson, type Reply } from "./message.ts";

const builtins = Object.values(builtin).flatMap((factory) => entryOf(factory) ?? []);

/** What removes a difference, if errpack has an option for it. */
export function adviceFor(difference: Difference, before: Reply, after: Reply): string | undefined {
  const hasFailed = after.status >= 400;
  const isPage = before.status === 404 && !isJson(before) && isJson(after);
  if (isPage && after.status === 404) {
    return "To keep your own 404 page, set `notFound: false` on the adapter.";
  }
  switch (difference.kind) {
    case "added":
      if (difference.path.at(-1) === "stack") return "Turn `debug` off.";
      return hasFailed
        ? "If it comes from your shape, remove it there or wrap it in `ep.ignore`."
        : "Keep the filter that removed it, or declare the route's `data`.";
    case "wrapped":
      return hasFailed
        ? undefined
        : "On NestJS, set `wrapSuccesses: false`, or return `ok(data)` in place of your own envelope.";
    case "status":
      return forStatus(before.status, after.status);
    case "type":
      return isJson(before) && isJson(after) ? "Set the packer's `contentType`." : undefined;
    case "removed":
      if (hasFailed) return "Add it to the shape. `ep.from` computes a field from the error.";
      return difference.path.length === 1
        ? "Add it to the shape, or to the route's `fields`."
        : "If the route declares its `data`, add it there.";
    case "changed":
      return forValue(difference, after.status);
    default:
      return undefined;
  }
}

function forStatus(before: number, after: number): string | undefined {
  if (after >= 500 && before < 500) {
    return "If the app throws an error of its own here, list its class in `trust`, or `map` it.";
  }
  if (before < 300 && (after === 401 || after === 403)) {
    return "The recorded credentials may have expired, or been left out of the export. If the app sent its errors with a 200, set the packer's `status: 200`.";
  }
  if (before < 300 && after === 404) {
    return "Start each run from the same test data. If the app sent its errors with a 200, set the packer's `status: 200`.";
  }
  if (before === 200 && after >= 400)
    return "If the app sent its errors with a 200, set the packer's `status: 200`.";
  if (before < 300 && after < 300) return "Set the route's `successStatus`.";
  return before >= 400 && after >= 400 ? "To keep the old status, `map` the error." : undefined;
}

function forValue({ path, after }: Difference, status: number): string | undefined {
  if (typeof after !== "string" && typeof after !== "number") return undefined;
  const isCodeKey = /code|err(or|no)?$|status|ret/i.test(String(path.at(-1)));
  const isBuiltinCode = builtins.some(({ code, name }) =>
    [String(code), looseName(name)].includes(looseName(after)),
  );
  if (isCodeKey && isBuiltinCode && !String(after).includes(" "))
    return "This is a built-in code. Give your own with `fallbackCode`, or in `fallbacks`.";

  const entry = builtins.find(({ msg }) => msg === after);
  if (!entry) {
    return status >= 500 && typeof after === "string" && !/code|status/i.test(String(path.at(-1)))
      ? "The text of a crash is hidden on purpose. To send that of your own 5xx, `map` it."
      : undefined;
  }
  if (entry.status < 400) return "Give your own words in `fallbacks.ok`, or as the `msg` of `ok`.";
  const fallback = status >= 500 ? "`fallbacks.unknown`" : "`fallbacks`";
  return `This is a built-in message. List your error's class in \`trust\`, or give your own words in ${fallback}.`;
}
