import { describe, test } from "vitest";
import { expressServers } from "../support/servers.ts";
import { compare } from "./compare.ts";
import { expressApp, expressRequests } from "./express-app.ts";
import { overHttp1, underServerlessHttp } from "./transports.ts";

describe.each(expressServers)("$name is no worse with errpack", ({ express }) => {
  describe.each([overHttp1, underServerlessHttp])("under $name", (transport) => {
    test.each(["first", "after", "no plugins"])("middleware: %s", (order) =>
      compare(expressApp(express, order), transport, expressRequests),
    );
  });
});
