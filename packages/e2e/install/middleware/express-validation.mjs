import "reflect-metadata";
import { createRequire } from "node:module";
import { initContract } from "@ts-rest/core";
import { createExpressEndpoints } from "@ts-rest/express";
import { ExpressTemplateService } from "@tsoa/runtime";
import { celebrate } from "celebrate";
import { Type } from "class-transformer";
import { IsEmail, IsInt, ValidateNested } from "class-validator";
import { createValidator } from "express-joi-validation";
import { Validator } from "express-json-validator-middleware";
import { initialize } from "express-openapi";
import openapiValidator from "express-openapi-validator";
import expressValidation from "express-validation";
import { body, checkExact, oneOf, query, validationResult } from "express-validator";
import Joi from "joi";
import { createZodDto, ZodValidationPipe } from "nestjs-zod";
import routing from "routing-controllers";
import * as z from "zod";
import * as z3 from "zod/v3";
import {
  badOrder,
  joiOrder,
  json,
  openapi,
  orderFields,
  orderSchema,
  sent,
  zodOrder,
} from "./requests.mjs";

// Vitest would import the checkout's copy, which has a class-transformer of its own.
const { ParseArrayPipe, ValidationPipe } = createRequire(import.meta.url)("@nestjs/common");

const order = ["/", badOrder, 400, orderFields];
const all = { abortEarly: false };
const ownJoiOrder = { body: joiOrder(expressValidation.Joi) };
const end = (_req, res) => res.end();

class Item {}
IsInt()(Item.prototype, "qty");
class Order {}
IsEmail()(Order.prototype, "email");
ValidateNested({ each: true })(Order.prototype, "items");
Type(() => Item)(Order.prototype, "items");

const piped = (pipe, metatype) => (req) => pipe.transform(req.body, { type: "body", metatype });

export default {
  celebrate: {
    setUp: (app) =>
      app
        .post("/", celebrate({ body: joiOrder(Joi) }, all))
        .get("/", celebrate({ query: { page: Joi.number() } })),
    probes: [order, [`/?page=${sent}`, {}, 400, ["page"]]],
  },
  "express-validator": {
    setUp(app) {
      const refuse = (req) => validationResult(req).throw();
      app.post("/", body("email").isEmail(), body("items.*.qty").isInt(), refuse);
      app.post("/exact", checkExact(body("email")), refuse);
      app.get("/", oneOf([query("id").exists(), query("name").exists()]), refuse);
    },
    probes: [order, ["/exact", badOrder, 400, ["items"]], ["/", {}, 400, ["id", "name"]]],
  },
  "express-validation": {
    setUp: (app) =>
      app
        .post("/", expressValidation.validate(ownJoiOrder, {}, all))
        .post(
          "/keyed",
          expressValidation.validate(ownJoiOrder, { keyByField: true, statusCode: 422 }),
        ),
    probes: [order, ["/keyed", badOrder, 422, ["email"]]],
  },
  "express-joi-validation": {
    setUp: (app) => app.use(createValidator({ passError: true }).body(joiOrder(Joi))),
    probes: [order],
  },
  "express-json-validator-middleware": {
    setUp: (app) => app.use(new Validator({ allErrors: true }).validate({ body: orderSchema })),
    probes: [order],
  },
  "express-openapi-validator": {
    setUp(app) {
      const checks = { validateRequests: { allErrors: true }, validateResponses: true };
      app.use(openapiValidator.middleware({ apiSpec: openapi(), ...checks }));
      app.get("/v1/search", (_req, res) => res.json({ email: sent }));
    },
    probes: [
      ["/v1/orders", badOrder, 400, orderFields],
      ["/v1/search", {}, 400, ["page"]],
      ["/v1/search?page=1&extra=1", {}, 400, ["extra"]],
      ["/v1/mine", {}, 401],
      [`/v1/${sent}`, {}, 404],
      ["/v1/orders", {}, 405],
      ["/v1/orders", { method: "POST", body: sent }, 415],
      ["/v1/search?page=1", {}, 500],
    ],
  },
  "express-openapi": {
    setUp: (app) =>
      initialize({
        app,
        apiDoc: openapi(),
        operations: { mine: end, search: end, order: end },
        securityHandlers: { key: () => false },
      }),
    probes: [
      ["/v1/orders", badOrder, 400, orderFields],
      ["/v1/search", {}, 400, ["page"]],
      ["/v1/mine", {}, 401],
    ],
  },
  "@tsoa/runtime": {
    setUp(app) {
      const object = (properties) => ({ dataType: "refObject", properties });
      const models = {
        Item: object({ qty: { dataType: "integer" } }),
        Order: object({
          email: { dataType: "string", validators: { pattern: { value: "@" } } },
          items: { dataType: "array", array: { dataType: "refObject", ref: "Item" } },
        }),
      };
      const config = { noImplicitAdditionalProperties: "throw-on-extras", bodyCoercion: true };
      const service = new ExpressTemplateService(models, config);
      const args = {
        page: { in: "query", name: "page", dataType: "integer" },
        order: { in: "body", name: "requestBody", required: true, ref: "Order" },
      };
      app.use((request, response) => service.getValidatedArgs({ args, request, response }));
    },
    probes: [order, [`/?page=${sent}`, json({}), 400, ["page"]]],
  },
  "@ts-rest/express": {
    setUp(app) {
      const add = { method: "POST", path: "/", body: zodOrder(z3), responses: {} };
      createExpressEndpoints(initContract().router({ add }), { add: end }, app, {
        logInitialization: false,
        requestValidationErrorHandler: (error, _req, _res, next) => next(error),
      });
    },
    probes: [order],
  },
  "routing-controllers": {
    parsesBody: true,
    setUp(app) {
      routing.getMetadataArgsStorage().reset();
      class Orders {
        add() {}
        mine() {}
        find() {
          throw new routing.NotFoundError("No such order");
        }
      }
      const { prototype } = Orders;
      Reflect.defineMetadata("design:paramtypes", [Order], prototype, "add");
      routing.Body()(prototype, "add", 0);
      routing.Post("/")(prototype, "add");
      routing.Authorized("admin")(prototype, "mine");
      routing.Get("/mine")(prototype, "mine");
      routing.Get("/find")(prototype, "find");
      routing.JsonController()(Orders);
      routing.useExpressServer(app, {
        defaultErrorHandler: false,
        authorizationChecker: () => false,
      });
    },
    probes: [order, [`/mine?key=${sent}`, {}, 403], ["/find", {}, 404]],
  },
  "@nestjs/common": {
    setUp: (app) =>
      app
        .post("/", piped(new ValidationPipe(), Order))
        .post(
          "/exact",
          piped(
            new ValidationPipe({
              whitelist: true,
              forbidNonWhitelisted: true,
              errorHttpStatusCode: 422,
            }),
            Item,
          ),
        )
        .post("/list", piped(new ParseArrayPipe({ items: Item, stopAtFirstError: false }))),
    probes: [
      order,
      ["/exact", json({ extra: sent }), 422, ["extra", "qty"]],
      ["/list", json([{ qty: 1 }, {}]), 400, ["1.qty"]],
    ],
  },
  "nestjs-zod": {
    setUp: (app) => app.use(piped(new ZodValidationPipe(), createZodDto(zodOrder(z)))),
    probes: [order],
  },
};
