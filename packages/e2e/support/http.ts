import { once } from "node:events";
import { request } from "node:http";
import { connect, createServer } from "node:net";
import { gunzipSync } from "node:zlib";

function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A port on loopback that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Sends one request over loopback, with the path exactly as given. Rejects if it is cut off. */
export function send(port, path, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const call = request({ host: "127.0.0.1", port, path, agent: false, ...options }, (res) => {
      const chunks = [];
      res.on("data", (chunk) => chunks.push(chunk));
      res.on("error", reject);
      res.on("end", () => {
        const { statusCode: status, statusMessage, headers } = res;
        const bytes = Buffer.concat(chunks);
        const text = String(headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : bytes);
        resolve({ status, statusMessage, headers, text, json: parse(text) });
      });
    });
    call.on("error", reject).end(body);
  });
}

/** Sends bytes that no HTTP client would, and reads until the server closes. */
export async function sendBytes(port, bytes) {
  const socket = connect(port, "127.0.0.1").setEncoding("utf8");
  socket.write(bytes);
  let all = "";
  for await (const chunk of socket) all += chunk;
  const [head, text = ""] = all.split("\r\n\r\n");
  return { status: Number(head.split(" ")[1]), head, text, json: parse(text), all };
}
