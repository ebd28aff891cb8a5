import { builtin, createPacker, ErrPack } from "errpack";
import { unpack } from "errpack/client";
import { errorResponses, openapiComponents } from "errpack/openapi";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { envelopes } from "../support/envelopes.ts";
import { faultsOf, schemaAt } from "../support/json-schema.ts";

const request = { requestId: "r-1", path: "/things?token=x", request: { body: { id: 5 } } };

beforeAll(() => void vi.setSystemTime("2030-01-02T03:04:05.678Z"));
afterAll(() => void vi.useRealTimers());

describe.each(Object.entries(envelopes))("%s", (_, { shape, status, error, ctx, ...expected }) => {
  const packer = expected.packer ?? createPacker(shape, { status });
  const sent = () => packer.render(error, { ...request, ...ctx });

  test("is written exactly", () => {
    expect(sent().body).toBe(JSON.stringify(expected.body));
  });

  test("is read back, with its status or without", () => {
    expect(unpack(packer, expected.body, sent())).toMatchObject({ ...expected.back, remote: true });
    const { status: _status, ...rest } = expected.back;
    expect(unpack(packer, sent().body)).toMatchObject(rest);
  });

  test("fits the OpenAPI document", () => {
    expect(faultsOf(openapiComponents(packer).schemas.AnyError, expected.body)).toBeNull();
    const responses = errorResponses(packer, [builtin.NoRecord]);
    for (const thrown of [builtin.NoRecord, builtin.InputBody({ issues: error.issues }), "crash"]) {
      const { status, body } = packer.render(thrown, request);
      expect(faultsOf(schemaAt(responses, status), JSON.parse(body))).toBeNull();
    }
  });

  if (expected.plain) {
    test("has its other form for an error with no issues", () => {
      expect(packer.pack(new ErrPack({ code: 1, status: 400, msg: "Not valid" }))).toEqual(
        expected.plain,
      );
      expect(unpack(packer, expected.plain, { status: 400 }).msg).toBe("Not valid");
    });
  }
});
