import type { Packer } from "@errpack/core/contract";
import { compiledOf, packerKey } from "@errpack/core/internal-adapter";
import { type ExecutionContext, HttpCode, RequestMethod, SetMetadata } from "@nestjs/common";
import {
  HTTP_CODE_METADATA,
  METHOD_METADATA,
  REDIRECT_METADATA,
  RENDER_METADATA,
  RESPONSE_PASSTHROUGH_METADATA,
  ROUTE_ARGS_METADATA,
  SSE_METADATA,
} from "@nestjs/common/constants.js";

const skipKey = "errpack:skip";
const ownReplyKeys = [SSE_METADATA, REDIRECT_METADATA, RENDER_METADATA];

/**
 * Sets a method's contract: its data is checked and filtered, and @nestjs/swagger shows it.
 * @example `@Get(":id") @Responds(getUser) find(@Param("id") id: string) { ... }`
 */
export function Responds(route: Packer): MethodDecorator {
  const status = compiledOf(route, "Responds").route?.status;
  return (target, key, descriptor) => {
    SetMetadata(packerKey, route)(target, key, descriptor);
    if (status && !Reflect.hasMetadata(HTTP_CODE_METADATA, descriptor.value as object)) {
      HttpCode(status)(target, key, descriptor);
    }
  };
}

/** Leaves the successes of a method or a controller as they are. Its failures keep the envelope. */
export function SkipEnvelope(): MethodDecorator & ClassDecorator {
  return SetMetadata(skipKey, true);
}

/** The packer that `Responds` gave a method. */
export function packerOf(method: object): Packer | undefined {
  return Reflect.getMetadata(packerKey, method);
}

/** The status that Nest gives a method's success, if that is not the 200 of every other. */
export function statusOf(method: object): number | undefined {
  const isPost = Reflect.getMetadata(METHOD_METADATA, method) === RequestMethod.POST;
  return Reflect.getMetadata(HTTP_CODE_METADATA, method) ?? (isPost ? 201 : undefined);
}

/** Whether what a method returns is data: it neither opts out, nor replies in another way. */
export function returnsData(context: ExecutionContext): boolean {
  const [controller, method] = [context.getClass(), context.getHandler()];
  if ([controller, method].some((target) => Reflect.getMetadata(skipKey, target))) return false;
  if (ownReplyKeys.some((key) => Reflect.hasMetadata(key, method))) return false;
  // A decorator may have wrapped the method in a function of another name.
  const name = methodsOf(controller).find(([, each]) => each === method)?.[0] ?? method.name;
  const parameters = Object.keys(Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, name) ?? {});
  // `@Res()` is of type 1, and `@Next()` of type 2.
  const takesResponse = parameters.some((parameter) => /^[12]:/.test(parameter));
  return !takesResponse || !!Reflect.getMetadata(RESPONSE_PASSTHROUGH_METADATA, controller, name);
}

/** A class's methods by name, inherited ones included. */
export function methodsOf({ prototype }: { prototype: object }): [string, object][] {
  const found: [string, object][] = [];
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === "function") found.push([name, value]);
    }
  }
  return found;
}
