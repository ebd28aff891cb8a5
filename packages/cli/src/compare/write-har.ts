import {
  accessSync,
  constants,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { STATUS_CODES } from "node:http";
import { dirname } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { reasonOf, UsageError } from "../report.ts";
import { type Entry, headerOf, type Reply } from "./message.ts";

/** An entry of this run, with when it began and how many milliseconds it took. */
export interface Sent extends Entry {
  readonly started: Date;
  readonly time: number;
}

/** Fails if `path` cannot be saved. It is asked first, since a write cannot be sent twice. */
export function checkSavable(path: string, recording: string | undefined): void {
  writing(path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    const source = recording === undefined ? undefined : statSync(recording);
    if (existing && !existing.isFile()) throw new Error("it is not a file");
    if (existing && existing.ino === source?.ino && existing.dev === source.dev) {
      throw new Error("it is the recording. Choose another file");
    }
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
  });
}

/** Replaces `path`, in one step, with a HAR file that only its owner can read. */
export function writeHar(path: string, entries: readonly Sent[]): void {
  const creator = { name: "errpack", version: manifest.version };
  const draft = `${path}.${process.pid}.tmp`;
  writing(path, () => {
    const har = { log: { version: "1.2", creator, entries: entries.map(toHarEntry) } };
    try {
      writeFileSync(draft, `${JSON.stringify(har, null, 2)}\n`, { flag: "wx", mode: 0o600 });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${reasonOf(error)}.`);
  }
}

function toHarEntry({ origin, request, reply, started, time }: Sent): object {
  const url = origin + request.target;
  const response = reply ?? { status: 0, headers: [], body: undefined };
  return {
    startedDateTime: started.toISOString(),
    time,
    request: {
      method: request.method,
      url,
      ...sharedFields(request),
      queryString: namedValues(new URL(url).searchParams),
      postData: request.body === undefined ? undefined : contentOf(request),
    },
    response: {
      status: response.status,
      statusText: STATUS_CODES[response.status] ?? "",
      ...sharedFields(response),
      content: contentOf(response),
      redirectURL: headerOf(response, "location"),
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
  };
}

function namedValues(pairs: Iterable<readonly [string, string]>): object[] {
  return Array.from(pairs, ([name, value]) => ({ name, value }));
}

function sharedFields({ headers }: Pick<Reply, "headers">): object {
  const unknownSizes = { headersSize: -1, bodySize: -1 };
  return { httpVersion: "HTTP/1.1", headers: namedValues(headers), cookies: [], ...unknownSizes };
}

function contentOf({ headers, body }: Omit<Reply, "status">): object {
  return {
    size: body === undefined ? -1 : Buffer.byteLength(body),
    mimeType: headerOf({ headers }, "content-type"),
    ...(Buffer.isBuffer(body)
      ? { text: body.toString("base64"), encoding: "base64" }
      : { text: body }),
  };
}
