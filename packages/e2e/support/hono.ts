const modules = [
  ...["basic-auth", "bearer-auth", "body-limit", "combine", "compress", "context-storage"],
  ...["cookie", "cors", "csrf", "etag", "html", "http-exception", "ip-restriction", "jwt"],
  ...["language", "logger", "method-not-allowed", "method-override", "powered-by", "pretty-json"],
  ...["proxy", "secure-headers", "streaming", "timeout", "timing", "trailing-slash", "validator"],
];

/** Hono with its middleware and helpers, from one installed copy. */
async function load(copy) {
  const all = [copy, ...modules.map((name) => `${copy}/${name}`)].map((path) => import(path));
  return Object.assign({}, ...(await Promise.all(all)));
}

/** The newest release of each major version. */
export const honos = [
  ["Hono 4", await load("hono")],
  ["Hono 5", await load("hono5")],
];
