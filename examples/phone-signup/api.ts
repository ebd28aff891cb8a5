// All that the server, a browser and the `errpack` command need to know of this API.
import { codeMsgData, defineErrors, ep, schemes } from "errpack";
import * as z from "zod";

/** Only a range's first code is written. errors.lock.json catches an insertion that shifts the rest. */
export const Errors = defineErrors(
  {
    OK: { code: 0, status: 200, msg: { "zh-CN": "成功", en: "Success" } },

    ServerError: { code: 10001, status: 500, msg: { "zh-CN": "服务异常", en: "Server error" } },
    ParamBindError: { msg: { "zh-CN": "参数有误", en: "Invalid parameters" } },
    TokenAuthFail: { status: 401, msg: { "zh-CN": "令牌无效", en: "Invalid token" } },
    TokenIsNotExist: { status: 401, msg: { "zh-CN": "缺少令牌", en: "No token" } },

    BadPhone: { code: 20201, msg: { "zh-CN": "手机号不合法", en: "Invalid phone number" } },
    BadSmsCode: { msg: { "zh-CN": "验证码错误", en: "Wrong verification code" } },
    PhoneTaken: {
      status: 409,
      msg: { "zh-CN": "{phone} 已注册", en: "{phone} is already registered" },
    },
  },
  { scheme: schemes.module, status: 400, locale: "zh-CN" },
);

/** `{ code, msg, data, request_id }`, always 200, with no built-in code. */
export const packer = codeMsgData({
  errors: Errors,
  status: 200,
  fallbacks: { ok: Errors.OK, unknown: Errors.ServerError, invalid: Errors.ParamBindError },
  extend: (schema) => schema.extend({ data: ep.data(z.object({ phone: z.string() })).optional() }),
});
