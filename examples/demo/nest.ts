import "reflect-metadata";
import type { RequestListener } from "node:http";
import { Body, Controller, Get, HttpCode, Module, Param, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ErrpackModule } from "errpack/nest";
import { addUser, findUser, packer } from "./users.ts";

@Controller("users")
class UsersController {
  @Get(":id")
  find(@Param("id") id: string): object {
    return findUser(id);
  }

  @Post()
  @HttpCode(200)
  add(@Body() body: unknown): object {
    return addUser(body);
  }
}

@Module({ imports: [ErrpackModule.forRoot({ packer })], controllers: [UsersController] })
class AppModule {}

/** The service on NestJS. */
export async function onNest(): Promise<RequestListener> {
  const app = await NestFactory.create(AppModule, { logger: false });
  return (await app.init()).getHttpAdapter().getInstance();
}
