import type { Packer } from "@errpack/core/contract";
import {
  type EndpointShape,
  packerKey,
  takeEndpoint,
  takeRoute,
} from "@errpack/core/internal-adapter";
import {
  applyDecorators,
  createParamDecorator,
  HttpCode,
  RequestMapping,
  RequestMethod,
  SetMetadata,
} from "@nestjs/common";
import { HTTP_CODE_METADATA } from "@nestjs/common/constants.js";
import type { $ZodType } from "zod/v4/core";
import { stateOf } from "./exchange.ts";
import { endpointKey, skipKey } from "./routes.ts";

/**
 * Sets a method's contract: its data is checked and filtered, and @nestjs/swagger shows it.
 * @example `@Get(":id") @Responds(getUser) find(@Param("id") id: string) { ... }`
 */
export function Responds(route: Packer): MethodDecorator {
  return withContract(route, takeRoute(route, "Responds", "@Endpoint and @Input").route?.status);
}

/**
 * Makes a method an endpoint, in place of `@Get` or its like and `@Responds`. The path is relative
 * to the controller's. The input is checked after the guards and the interceptors.
 * @example `@Endpoint(api.users.get) find(@Input() { params }: InputOf<typeof api.users.get>) { ... }`
 */
export function Endpoint<Shape extends $ZodType & EndpointShape>(
  endpoint: Packer<Shape>,
): MethodDecorator {
  const { route, fallbacks } = takeEndpoint(endpoint, "Endpoint");
  const { method, path } = route.endpoint;
  return applyDecorators(
    RequestMapping({ method: RequestMethod[method], path }),
    SetMetadata(endpointKey, true),
    // Nest's own 201 for a POST is no part of the contract.
    withContract(endpoint, fallbacks.ok.status),
  );
}

/** Gives a method of an `Endpoint` its checked `params`, `query`, `headers` and `body`. */
export function Input(): ParameterDecorator {
  return checkedInput();
}

const checkedInput = createParamDecorator((_data, context) => {
  const input = stateOf(context.getArgByIndex(0))?.input;
  if (input) return input;
  throw new TypeError(
    "errpack: @Input needs @Endpoint on its method, and ErrpackModule in the app.",
  );
});

/** Leaves the successes of a method or a controller as they are. Its failures keep the envelope. */
export function SkipEnvelope(): MethodDecorator & ClassDecorator {
  return SetMetadata(skipKey, true);
}

function withContract(route: unknown, status: number | undefined): MethodDecorator {
  return (target, key, descriptor) => {
    SetMetadata(packerKey, route)(target, key, descriptor);
    if (status && !Reflect.hasMetadata(HTTP_CODE_METADATA, descriptor.value as object)) {
      HttpCode(status)(target, key, descriptor);
    }
  };
}
