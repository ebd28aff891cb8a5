import { defineScheme } from "./scheme.ts";

/** The ready code layouts. Narrow one with `defineScheme({ ...schemes.service, statuses })`. */
export const schemes = /* @__PURE__ */ Object.freeze({
  /** Four digits: side, layer, number (2), as in 4004. The layout of `builtin`. */
  layered: /* @__PURE__ */ defineScheme({
    name: "layered",
    parts: [
      {
        name: "side",
        digits: 1,
        values: [2, 4, 5],
        labels: { 2: "success", 4: "client", 5: "server" },
        status: { 2: 200, 4: 400, 5: 500 },
      },
      {
        name: "layer",
        digits: 1,
        values: [0, 1, 2, 3, 4, 5, 6, 7, 9],
        labels: {
          0: "client",
          1: "handler",
          2: "middleware",
          3: "rpc",
          4: "queue",
          5: "service",
          6: "cache",
          7: "database",
          9: "unknown",
        },
      },
      { name: "number", digits: 2 },
    ],
  }),
  /** Five digits: level, module (2), number (2), as in 20101. */
  module: /* @__PURE__ */ defineScheme({
    name: "module",
    parts: [
      { name: "level", digits: 1, values: [1, 2], labels: { 1: "service", 2: "business" } },
      { name: "module", digits: 2 },
      { name: "number", digits: 2 },
    ],
  }),
  /** Eight digits: HTTP status (3), component (2), number (3), as in 40401001. */
  http: /* @__PURE__ */ defineScheme({
    name: "http",
    parts: [
      { name: "status", digits: 3, status: true },
      { name: "component", digits: 2 },
      { name: "number", digits: 3 },
    ],
  }),
  /** Six digits: service (2), module (2), number (2), as in 100101. Under 1000 is reserved. */
  service: /* @__PURE__ */ defineScheme({
    name: "service",
    parts: [
      { name: "service", digits: 2 },
      { name: "module", digits: 2 },
      { name: "number", digits: 2 },
    ],
    reserved: [[0, 999]],
  }),
});
