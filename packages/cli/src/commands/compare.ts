import { adviceFor } from "../compare/advice.ts";
import { Replacements } from "../compare/carry.ts";
import { differencesOf, keysOfFailures } from "../compare/differences.ts";
import { Findings, paragraphOf } from "../compare/findings.ts";
import { charsetOf, type Entry, isJson, mediaTypeOf } from "../compare/message.ts";
import { readHar } from "../compare/read-har.ts";
import { appOrigin, reasonToLeave, refusedRequests } from "../compare/select.ts";
import { NoReply, replayable, send } from "../compare/send.ts";
import { checkSavable, type Sent, writeHar } from "../compare/write-har.ts";
import type { Streams } from "../output.ts";
import { UsageError } from "../report.ts";
import { counted, printable, toJson } from "../text.ts";

/** The options of `errpack compare`. */
export interface CompareFlags {
  readonly url: string;
  readonly timeout: string;
  readonly save?: string;
  readonly origin?: string;
  readonly ignore?: readonly string[];
  readonly writes?: boolean;
  readonly json?: boolean;
}

/** A request, as it was recorded and as it went this time. */
interface Replay {
  readonly recorded: Entry;
  readonly sent: Sent;
  readonly failure: NoReply | undefined;
}

const triesOfSilentServer = 3;

/** `errpack compare`: sends a recording's requests again, and gives the exit code. */
export async function compare(
  file: string | undefined,
  flags: CompareFlags,
  streams: Streams,
): Promise<number> {
  const { save, writes = false, ignore = [] } = flags;
  const server = originIn("--url", flags.url);
  const seconds = Number(flags.timeout);
  if (!(seconds > 0 && seconds <= 3600))
    throw new UsageError("--timeout takes seconds, above 0 and up to 3600.");
  // An empty variable of a script would otherwise leave out every body.
  if (ignore.some((path) => /^(?:\$\.)?[.[\]\s]*$/.test(path)))
    throw new UsageError("--ignore takes a key, such as data.took, or a path, such as /assets.");
  if (file === undefined && save === undefined)
    throw new UsageError("Name a HAR file, or start one with --save.");

  const recording = file === undefined ? [] : readHar(file);
  const origin = appOrigin(recording, server, flags.origin && originIn("--origin", flags.origin));
  const ignored = ignore.filter((path) => path.startsWith("/"));
  const leftOut: Record<string, number> = {};
  const entries: Entry[] = recording.filter((entry) => {
    const reason = reasonToLeave(entry, { origin, writes, saves: save !== undefined, ignored });
    if (reason) leftOut[reason] = (leftOut[reason] ?? 0) + 1;
    return !reason;
  });
  const savesTo = file === undefined || entries.length > 0 ? save : undefined;
  if (savesTo !== undefined) {
    checkSavable(savesTo, file);
    for (const request of refusedRequests(entries, writes))
      entries.push({ origin: server, request, reply: undefined });
  }

  const replacements = new Replacements();
  const replays = await replay(entries, replacements, server, seconds, streams);
  const { findings, compared, different, notes } = judge(replays, replacements, ignore);
  if (savesTo !== undefined) {
    writeHar(
      savesTo,
      replays.map(({ sent }) => sent),
    );
    notes.push(
      `Saved ${counted(replays.length, "request")} to ${savesTo}. It holds their credentials, so only its owner can read it.`,
    );
  }

  if (flags.json) {
    streams.stdout(`${toJson({ origin, compared, different, findings, leftOut, notes }, 2)}\n`);
  } else {
    const verdict =
      different === 0
        ? "none differs"
        : `${counted(different, "differs", "differ")}, in ${counted(findings.length, "finding")}`;
    const lines = [
      ...(compared > 0
        ? [`Compared ${counted(compared, "reply", "replies")} recorded from ${origin}: ${verdict}.`]
        : []),
      ...Object.entries(leftOut).map(
        ([reason, count]) => `Left out ${counted(count, "request")} ${reason}.`,
      ),
      ...notes,
    ];
    streams.stdout(
      findings.map(paragraphOf).join("") + lines.map((line) => `${printable(line)}\n`).join(""),
    );
  }
  if (replays.length === 0)
    streams.stderr(
      `error: Nothing was compared: ${printable(file ?? "")} has no request to send.\n`,
    );
  return findings.length > 0 || replays.length === 0 ? 1 : 0;
}

function originIn(flag: string, text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new UsageError(
    `${flag} takes a scheme, a host and a port, and no more, as in http://127.0.0.1:3000.`,
  );
}

/** Sends one request at a time, in the recorded order, since one may depend on another. */
async function replay(
  entries: readonly Entry[],
  replacements: Replacements,
  origin: string,
  seconds: number,
  { progress }: Streams,
): Promise<Replay[]> {
  const replays: Replay[] = [];
  try {
    for (const recorded of entries) {
      progress?.(`Sending ${replays.length + 1} of ${entries.length}`);
      const [request, started] = [replacements.apply(replayable(recorded.request)), new Date()];
      const result = await send(origin, request, seconds).catch((error: NoReply) => error);
      const [reply, failure] = result instanceof NoReply ? [undefined, result] : [result];
      if (failure && !failure.connected) {
        const when = replays.length > 0 ? ` after ${counted(replays.length, "request")}` : "";
        throw new UsageError(
          `Cannot connect to ${origin}${when}: ${failure.message}. Is the server running?`,
        );
      }
      if (reply && recorded.reply) replacements.learn(request, recorded.reply, reply);
      const time = Date.now() - started.getTime();
      replays.push({ recorded, sent: { origin, request, reply, started, time }, failure });

      // A server that never answers would cost a time-out for each request, and save an empty file.
      const isLast = replays.length === Math.min(entries.length, triesOfSilentServer);
      if (isLast && replays.every((each) => each.failure)) {
        throw new UsageError(
          `${origin} gave no reply to ${counted(replays.length, "request")}: ${failure?.message}.`,
        );
      }
    }
    return replays;
  } finally {
    progress?.("");
  }
}

function judge(replays: readonly Replay[], replacements: Replacements, ignore: readonly string[]) {
  const findings = new Findings();
  const ignored = ignore.filter((path) => !path.startsWith("/"));
  const failureKeys = keysOfFailures(replays.flatMap(({ recorded }) => recorded.reply ?? []));
  const counts = { compared: 0, different: 0, withoutBody: 0, withOtherCharset: 0 };
  for (const { recorded, sent, failure } of replays) {
    const [before, after] = [recorded.reply, sent.reply];
    if (!before) continue;
    counts.compared++;
    if (!after) {
      counts.different++;
      findings.add(sent, [{ kind: "failed", path: [], after: failure?.message }], () => undefined);
      continue;
    }
    const renew = (text: string): string =>
      replacements.inText(text).replaceAll(recorded.origin, sent.origin);
    const creates = sent.request.method === "POST" && after.status < 400;
    const differences = differencesOf(before, after, { ignored, renew, creates, failureKeys });
    findings.add(sent, differences, (each) => adviceFor(each, before, after));
    if (differences.length > 0) counts.different++;
    if (before.body === undefined || after.body === undefined) counts.withoutBody++;
    const isSameJson = isJson(before) && mediaTypeOf(before) === mediaTypeOf(after);
    if (isSameJson && charsetOf(before) !== charsetOf(after)) counts.withOtherCharset++;
  }

  const unanswered = replays.filter(({ recorded, failure }) => failure && !recorded.reply).length;
  const remarks = [
    [
      counts.withoutBody,
      "had no body to compare: it was not recorded, or is a stream or too large.",
    ],
    [
      counts.withOtherCharset,
      "named another charset, which counts as no difference. The packer's `contentType` sets it.",
    ],
    [unanswered, "did not come, and cannot be compared later."],
  ] as const;
  const notes = remarks
    .filter(([count]) => count > 0)
    .map(([count, remark]) => `${counted(count, "reply", "replies")} ${remark}`);
  return { ...counts, findings: findings.sorted(), notes };
}
