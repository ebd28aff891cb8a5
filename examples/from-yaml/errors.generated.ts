// This file is generated, do not edit. (errpack module, format 1)
// Change errors.yaml and run `errpack generate` again.

import { defineErrors } from "errpack";

export const Errors = defineErrors({
  /** 参数不正确 */
  InvalidParamError: { code: 10001, status: 500, msg: "参数不正确" },
  /** 找不到文章 {id} */
  ArticleNotFound: { code: 10002, status: 500, msg: "找不到文章 {id}" },
  /** 服务暂时不可用 */
  InternalError: { code: 50001, status: 500, msg: "服务暂时不可用" },
});

/** The code of any error in the catalog. */
export type ErrorCode =
  | 10001
  | 10002
  | 50001;

/** The name of any error in the catalog. */
export type ErrorName = keyof typeof Errors;
