import { defineErrors, defineScheme, schemes } from "errpack";

const scheme = defineScheme({ ...schemes.service, statuses: [200, 400, 401, 403, 404, 500] });

/** Six digits: service, module, number. errors.html is generated from this catalog. */
export const Errors = defineErrors(
  {
    Unknown: {
      code: 100002,
      status: 500,
      msg: "Something went wrong",
      meta: { type: "ServerException" },
    },
    Invalid: { status: 400, msg: "The request is not valid", meta: { type: "RequestException" } },
    NoRoute: { status: 404, msg: "There is no such page", meta: { type: "RequestException" } },
    UserNotFound: {
      code: 110001,
      status: 404,
      msg: "User {name} was not found",
      meta: { type: "UserException" },
    },
  },
  { scheme, reference: "/errors#{code}" },
);
