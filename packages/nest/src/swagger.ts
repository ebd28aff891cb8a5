import type { Packer } from "@errpack/core/contract";
import { errorResponses } from "@errpack/openapi";
import { statusOf } from "./decorators.ts";

const responsesKey = "swagger/apiResponse";

/** Leaves a method's responses where @nestjs/swagger looks. Its own `@ApiResponse`s win. */
export function describeMethod(method: object, route: Packer): void {
  const own: object | undefined = Reflect.getMetadata(responsesKey, method);
  let responses: object | undefined;
  const read = (): object => {
    const successStatus = statusOf(method);
    const sent = successStatus && successStatus < 300 ? route.route({ successStatus }) : route;
    responses ??= { ...errorResponses(sent, [], { version: "3.0.0" }), ...meaningful(own) };
    return responses;
  };
  // Nothing is computed unless a document is made.
  const lazy = new Proxy(
    {},
    {
      get: (_, key) => Reflect.get(read(), key),
      has: (_, key) => Reflect.has(read(), key),
      ownKeys: () => Reflect.ownKeys(read()),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(read(), key),
    },
  );
  Reflect.defineMetadata(responsesKey, lazy, method);
}

/** Swagger's CLI plugin adds a response with no description for the return type, unwrapped. */
function meaningful(responses: object = {}): object {
  const isWritten = ({ description, schema, content }: Record<string, unknown>): unknown =>
    description || schema || content;
  return Object.fromEntries(Object.entries(responses).filter(([, each]) => isWritten(each)));
}
