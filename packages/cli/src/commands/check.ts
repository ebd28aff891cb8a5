import type { LoadedCatalog } from "../catalog.ts";
import { changesSince } from "../guard/compare.ts";
import { reportOpaquePlaces, summaryOf } from "../guard/coverage.ts";
import { describe } from "../guard/describe.ts";
import { lint, noteDefaultStatuses } from "../guard/lint.ts";
import { readLock, type StoredLock } from "../guard/read-lock.ts";
import { readWritten } from "../output.ts";
import { UsageError } from "../report.ts";
import { counted, entryCount } from "../text.ts";
import type { Action, Call } from "./action.ts";

interface Flags {
  readonly lock?: string;
  readonly strict?: boolean;
  readonly encoding?: string;
}

/** `errpack check`: lints the catalog, and compares it with a lock. */
export const check: Action<Flags> = async (call) => {
  const { flags, report } = call;
  const lock = await openLock(call);
  const catalog = await call.read();
  lint(catalog, report);
  noteDefaultStatuses(catalog, report);
  const checked = lock ? await compare(lock, catalog, call) : entryCount(catalog.items);

  const warnings = counted(report.count("warning"), "warning");
  if (flags.strict && report.count("warning") > 0 && !report.failed) {
    report.fail(`--strict fails on ${warnings}.`);
  }
  return `${checked}, ${warnings}${lock ? ", no breaking change" : ""}\n`;
};

async function openLock(call: Call<Flags>): Promise<StoredLock | undefined> {
  const { lock: path, encoding } = call.flags;
  if (path === undefined) return undefined;
  const bytes = readWritten(path);
  if (bytes) return readLock(bytes, { path, encoding }, call.report);
  throw new UsageError(`There is no ${path}. Run: ${lockCommand(call)}`);
}

/** Reports each change since the lock, and says in words what it compared. */
async function compare(
  lock: StoredLock,
  catalog: LoadedCatalog,
  call: Call<Flags>,
): Promise<string> {
  const { file, flags, report } = call;
  const current = await describe(catalog);
  const changes = changesSince(lock, current, catalog);
  for (const { severity, fault, fix, item, at } of changes) {
    // What is new has no line in the lock, and what a schema says has none in the catalog.
    const isInLock = !item && severity !== "note";
    const [line, place] = isInLock ? [lock.lineOf(at), flags.lock] : [item?.line, file];
    report.add(severity, fix ? `${fault}. ${fix}.` : `${fault}.`, line, place);
  }

  const breaking = changes.filter(({ severity }) => severity === "error").length;
  if (breaking > 0) {
    const count = counted(breaking, "change breaks", "changes break");
    report.fail(`${count} clients. To accept that, run: ${lockCommand(call)}`);
  } else if (changes.length > 0) {
    const count = counted(changes.length, "change is", "changes are");
    report.conclude(`${count} not in the lock yet. Before you release, run: ${lockCommand(call)}`);
  }
  if (lock.lockVersion === 1) {
    const guards = "This lock has format 1, which guards only codes, names and statuses";
    const widen = "To widen it to headers, details, envelopes and routes";
    report.add("note", `${guards}. ${widen}, run: ${lockCommand(call)}`, undefined, flags.lock);
    return entryCount(current.errors);
  }
  if (lock.lockVersion === 2 && current.packers.length > 0) {
    const guards =
      "This lock has format 2, which guards no method, path or input, and no enum's names";
    report.add("note", `${guards}. To widen it, run: ${lockCommand(call)}`, undefined, flags.lock);
  }
  reportOpaquePlaces(current, report);
  return summaryOf(current);
}

/** The call that locks this catalog. It repeats the reading flags, which decide what is locked. */
function lockCommand({ file, flags: { lock, strict: _, ...reading } }: Call<Flags>): string {
  const options = Object.entries({ out: lock, ...reading });
  const words = [file, ...options.flatMap(([name, value]) => [`--${name}`, String(value)])];
  const quote = (word: string): string => (/[^\w@:=,./\\-]/.test(word) ? `"${word}"` : word);
  return `errpack lock ${words.map(quote).join(" ")}`;
}
