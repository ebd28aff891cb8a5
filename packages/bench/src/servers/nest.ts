import "reflect-metadata";
import type { Server } from "node:http";
import { makeCheapToExtend } from "@errpack/core/internal-adapter";
import {
  Controller,
  Get,
  type HttpException,
  Module,
  NotFoundException,
  Param,
} from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import type { NestExpressApplication } from "@nestjs/platform-express";
import { ErrpackModule } from "errpack/nest";
import type { NextFunction, Request, Response } from "express";
import { map } from "rxjs";
import { Errors, envelope } from "../api.ts";
import { code, idOf, kind, packer } from "./contender.ts";

class Users {
  find(id: string): never {
    if (kind === "errpack") throw Errors.UserNotFound({ params: { id } });
    throw new NotFoundException(`User ${id} not found`);
  }
}
class AppModule {}

// Applied by hand, so that the build needs no decorator syntax.
const find = Object.getOwnPropertyDescriptor(Users.prototype, "find") as PropertyDescriptor;
Param("id")(Users.prototype, "find", 0);
Get(":id")(Users.prototype, "find", find);
Controller("users")(Users);
const imports = kind === "errpack" ? [ErrpackModule.forRoot({ packer })] : [];
Module({ imports, controllers: [Users] })(AppModule);

/** The request id, the interceptor and the filter that a team writes for itself. */
function wrapByHand(app: NestExpressApplication): void {
  app.use((req: Request, res: Response, next: NextFunction) => {
    if (kind === "tuned") for (const each of [req, res]) makeCheapToExtend(each);
    res.setHeader("x-request-id", idOf(req.headers));
    next();
  });
  app.useGlobalInterceptors({
    intercept: (_context, next) => next.handle().pipe(map((data) => ({ data }))),
  });
  app.useGlobalFilters({
    catch(error: HttpException, host) {
      const res: Response = host.switchToHttp().getResponse();
      res.status(error.getStatus()).json(envelope(code, error.message, res.get("x-request-id")));
    },
  });
}

/** Starts this process's contender on NestJS, on its default platform. */
export async function listen(): Promise<Server> {
  const app = await NestFactory.create<NestExpressApplication>(AppModule, { logger: false });
  if (kind !== "errpack") wrapByHand(app);
  // Not chained: `set` gives the Express app, which would listen without Nest's routes.
  app.set("etag", false);
  return app.listen(0, "127.0.0.1");
}
