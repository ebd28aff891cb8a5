import { declareErrors } from "./catalog.ts";
import type { CatalogOptions } from "./entry.ts";

/** The mark on the settings of `builtin`, the same in every copy of errpack. */
export const builtinKey: unique symbol = Symbol.for("errpack.builtin");

const options = { [builtinKey]: true } as CatalogOptions;

/** The ready catalog. A packer uses it wherever `fallbacks` names no entry of your own. */
export const builtin = declareErrors(
  {
    OK: { code: 2000, status: 200, msg: "success" },
    NotLogin: { code: 4001, status: 401, msg: "user not logged in error" },
    NoPermission: { code: 4002, status: 403, msg: "no permission error" },
    InputHeader: { code: 4003, status: 400, msg: "input header error" },
    InputBody: { code: 4004, status: 400, msg: "input body error" },
    NotFound: { code: 4005, status: 404, msg: "not found error" },
    BadURL: { code: 4006, status: 400, msg: "bad URL error" },
    MethodNotAllowed: { code: 4007, status: 405, msg: "method not allowed error" },
    TooLarge: { code: 4008, status: 413, msg: "request too large error" },
    MediaType: { code: 4009, status: 415, msg: "unsupported media type error" },
    RateLimit: { code: 4010, status: 429, msg: "too many requests error" },
    Timeout: { code: 4011, status: 408, msg: "request timeout error" },
    ParseToken: { code: 5201, status: 401, msg: "parse token error" },
    ServiceConn: { code: 5301, status: 502, msg: "service communication error" },
    Logic: { code: 5501, status: 500, msg: "logical error" },
    ShuttingDown: { code: 5502, status: 503, msg: "server shutting down error" },
    CacheConn: { code: 5601, status: 503, msg: "cache connection error" },
    NoCache: { code: 5602, status: 500, msg: "no cache error" },
    DBConn: { code: 5701, status: 503, msg: "database connection error" },
    NoRecord: { code: 5702, status: 404, msg: "database no record error" },
    DuplicatedRecord: { code: 5703, status: 409, msg: "database duplicated record error" },
    Unknown: { code: 5900, status: 500, msg: "unknown error" },
    TypeConv: { code: 5901, status: 500, msg: "type conversion error" },
    GenJWT: { code: 5902, status: 500, msg: "generate JWT error" },
    ParseJWT: { code: 5903, status: 401, msg: "parse JWT error" },
  },
  options,
);
