import { once } from "node:events";
import { request as http1 } from "node:http";
import { connect } from "node:http2";
import awsLambda from "@fastify/aws-lambda";
import { createAdaptorServer } from "@hono/node-server";
import serverless from "serverless-http";
import { onTestFinished } from "vitest";

// Each transport takes an app and gives a function that sends it one request. The reply is
// `{ status, headers, body }`, or `{ cut: true }` if the client can tell that it is incomplete.

async function read(stream, head, leaves) {
  const chunks = [];
  for await (const chunk of stream) {
    if (leaves) return { cut: true };
    chunks.push(chunk);
  }
  return { ...head(), body: Buffer.concat(chunks).toString("latin1") };
}

async function listen(app) {
  const server = app.server ?? app.listen(0, "127.0.0.1");
  await (app.server ? app.listen({ port: 0, host: "127.0.0.1" }) : once(server, "listening"));
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  return server.address().port;
}

export const overHttp1 = {
  name: "HTTP/1.1",
  hasSocket: true,
  async open(app) {
    const port = await listen(app);
    return async ({ method, path, headers, body, leaves }) => {
      const call = http1({ host: "127.0.0.1", port, method, path, headers, agent: false });
      try {
        // Like many clients, this one has failed if it cannot write its whole request.
        const [[res]] = await Promise.all([once(call, "response"), once(call.end(body), "finish")]);
        return await read(res, () => ({ status: res.statusCode, headers: res.headers }), leaves);
      } catch {
        return { cut: true };
      }
    };
  },
};

export const overHttp2 = {
  name: "HTTP/2",
  hasSocket: true,
  options: { http2: true },
  async open(app) {
    const session = connect(`http://127.0.0.1:${await listen(app)}`);
    onTestFinished(() => session.destroy());
    return async ({ method, path, headers, body, leaves }) => {
      const stream = session.request({ ...headers, ":method": method, ":path": path });
      const head = {};
      stream.on("response", ({ ":status": status, ...rest }) => {
        Object.assign(head, { status, headers: Object.fromEntries(Object.entries(rest)) });
      });
      if (stream.writable) stream.end(body);
      return read(stream, () => head, leaves).catch(() => ({ cut: true }));
    };
  },
};

export const underInject = {
  name: "inject",
  open: (app) => (request) =>
    app.inject(request).then(
      (res) => ({
        status: res.statusCode,
        headers: res.headers,
        body: res.rawPayload.toString("latin1"),
      }),
      () => ({ cut: true }),
    ),
};

const onLambda = (name, adapt) => ({
  name,
  isServerless: true,
  open(app) {
    const invoke = adapt(app);
    return async ({ method, path, headers, body }) => {
      const requestContext = { identity: { sourceIp: "127.0.0.1" } };
      const res = await invoke({ httpMethod: method, path, headers, body, requestContext }, {});
      return {
        status: res.statusCode,
        headers: { ...res.multiValueHeaders, ...res.headers },
        body: res.body,
      };
    };
  },
});

export const underServerlessHttp = onLambda("serverless-http", serverless);
export const underAwsLambda = onLambda("@fastify/aws-lambda", awsLambda);

/** Without what a server of web responses spells or frames in two ways that mean the same. */
function inOneSpelling(reply) {
  const {
    "content-length": _length,
    "transfer-encoding": _chunks,
    ...headers
  } = { ...reply.headers };
  headers["content-type"] &&= headers["content-type"].replace("; ", ";");
  return { ...reply, headers };
}

/** For an app that is a function from `Request` to `Response`, on Node's server. */
export const fetchOverHttp1 = {
  ...overHttp1,
  async open(fetch) {
    const send = await overHttp1.open(createAdaptorServer({ fetch }));
    return (request) => send(request).then(inOneSpelling);
  },
};

/** The same with no socket, as a Worker is called. A rejection is the host's empty 500. */
export const calledDirectly = {
  name: "a direct call",
  isServerless: true,
  open:
    (fetch) =>
    async ({ path, ...init }) => {
      const call = async () => fetch(new Request(`http://api.test${path}`, init));
      const res = await call().catch(() => new Response(null, { status: 500 }));
      const body = Buffer.from(await res.arrayBuffer()).toString("latin1");
      return inOneSpelling({ status: res.status, headers: Object.fromEntries(res.headers), body });
    },
};
