import { peek } from "../../unknown-values.ts";
import { isAbort } from "../client-left.ts";
import { type Listener, type Piece, type Source, type StreamBody, sourceOf } from "./body.ts";

const takes = "file gives text, bytes, a Blob, a File, or a stream of text or bytes";
const flushMilliseconds = 10;
const longestName = 255;

/** What a handler gave for a route with `file`, whose media type is `declared`. */
export function fileBody(
  declared: string,
  file: unknown,
  { report, released }: Listener,
): StreamBody {
  const isBlob = typeof peek(file, "stream") === "function" && peek(file, "arrayBuffer");
  let source: Source | undefined;
  let first: Piece | undefined;
  let length: number | undefined;
  let isClosed = false;

  function failLate(thrown: unknown): void {
    if (!isClosed || !isAbort(thrown, "mid-reply")) report(thrown);
  }

  function close(): void {
    if (!isClosed) Promise.resolve(source?.close()).catch(failLate).then(released);
    isClosed = true;
  }

  async function nextPiece(): Promise<Piece | undefined> {
    try {
      while (source && !isClosed) {
        const { done, value } = await source.next();
        if (done) break;
        const piece = asPiece(value);
        if (piece === undefined)
          throw new TypeError(`errpack: the handler of a route with ${takes}.`);
        if (piece.length > 0) return piece;
      }
    } catch (thrown) {
      if (!isClosed) throw thrown;
      failLate(thrown);
    }
    return undefined;
  }

  return {
    async open() {
      const whole = typeof file === "string" ? new TextEncoder().encode(file) : asPiece(file);
      source = sourceOf(whole ? [whole] : isBlob ? (file as Blob).stream() : file, takes);
      first = await nextPiece();
      length = isBlob ? (file as Blob).size : whole?.length;
    },
    headers(own) {
      const type = typeWithin(declared, [own("content-type"), isBlob && peek(file, "type")]);
      const isText = [file, first].some((each) => typeof each === "string");
      const name = isBlob && !own("content-disposition") && peek(file, "name");
      return {
        "content-type": isText && /^text\/[^;]*$/.test(type) ? `${type}; charset=utf-8` : type,
        ...(Number.isSafeInteger(length) && { "content-length": `${length}` }),
        ...(name ? { "content-disposition": attachment(`${name}`) } : {}),
      };
    },
    async read() {
      try {
        const piece = first ?? (await nextPiece());
        first = undefined;
        if (piece === undefined) close();
        return isClosed ? undefined : piece;
      } catch (thrown) {
        report(thrown);
        close();
        // The bytes before it leave first. Hono's Node server would end a body that fails at once as whole.
        await new Promise((resolve) => setTimeout(resolve, flushMilliseconds));
        // Hosts print this error unredacted, so it says nothing of the cause.
        throw new Error("errpack: a file failed after its first byte, and was cut off.");
      }
    },
    close,
  };
}

/** The first given type that the route declares. It may add a charset, or choose within a range. */
function typeWithin(declared: string, given: readonly unknown[]): string {
  const [start = "", range] = declared.toLowerCase().split("*");
  const fits = (type: unknown): type is string => {
    // A browser takes the last type of a list, and an upload's is its sender's word.
    if (typeof type !== "string" || type.includes(",")) return false;
    const bare = type.replace(/\s*;.*/, "").toLowerCase();
    return range === undefined ? bare === start : bare !== "" && bare.startsWith(start);
  };
  return given.find(fits) ?? (range === undefined ? declared : "application/octet-stream");
}

function asPiece(value: unknown): Piece | undefined {
  if (typeof value === "string") return value;
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = peek(value, Symbol.toStringTag) === "ArrayBuffer";
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** The `Content-Disposition` of a download, as RFC 6266 has it. It holds only printable ASCII. */
function attachment(path: string): string {
  // Bun names a file by its whole path.
  const name = path.replace(/^.*[/\\]/s, "").slice(-longestName);
  const plain = name.replace(/[^ -~]|["%]/gu, "_");
  if (plain === name) return `attachment; filename="${name}"`;
  const encoded = encodeURIComponent(name.replace(/\p{Surrogate}/gu, "\ufffd")).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
