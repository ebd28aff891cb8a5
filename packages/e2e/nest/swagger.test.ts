import {
  Controller,
  Delete,
  Get,
  Header,
  HttpCode,
  Module,
  Post,
  Sse,
  StreamableFile,
} from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import {
  ApiBadRequestResponse,
  ApiBody,
  ApiConflictResponse,
  ApiCreatedResponse,
  ApiExtraModels,
  ApiFoundResponse,
  ApiNotFoundResponse,
  ApiOkResponse,
  ApiOperation,
  ApiParam,
  ApiProperty,
  ApiResponse,
  ApiTags,
  DocumentBuilder,
  getSchemaPath,
  SwaggerModule,
} from "@nestjs/swagger";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv";
import { createPacker, ep, problem } from "errpack";
import { Endpoint, ErrpackModule, Input, ok, Responds, SkipEnvelope } from "errpack/nest";
import { expect, test } from "vitest";
import * as z from "zod";
import { envelopes } from "../support/envelopes.ts";
import { Errors } from "../support/servers.ts";
import { anyData, controllerOf, isOldNest, platforms, startNest } from "./apps.ts";

class Book {
  @ApiProperty({ type: String }) title;
}

class Clash {
  @ApiProperty({ type: Number }) code;
}

class Result {
  @ApiProperty({ type: Number }) code;
  @ApiProperty({ type: String }) msg;
}

const book = { title: "Emma" };
const bookRef = { $ref: getSchemaPath(Book) };
const Author = z.object({ name: z.string() }).meta({ id: "Author" });
const getAuthor = createPacker(anyData).route({ data: Author, errors: [Errors.UserNotFound] });

@Controller()
@ApiBadRequestResponse({ description: "Check the form" })
class Books {
  @Get("one")
  @ApiOkResponse({
    type: Book,
    description: "The book",
    example: book,
    headers: { "x-age": { schema: { type: "string" } } },
  })
  @ApiNotFoundResponse({ description: "No such book" })
  @ApiConflictResponse({ type: Clash })
  one() {
    return book;
  }
  @Get("list") @ApiOkResponse({ type: [Book] }) list() {
    return [book];
  }
  @Post("added") @ApiCreatedResponse({ type: Book }) add() {
    return book;
  }
  @Get("count") @ApiOkResponse({ type: Number }) count() {
    return 1;
  }
  @Get("content")
  @ApiOkResponse({ content: { "application/json": { schema: bookRef }, "text/csv": {} } })
  content() {
    return book;
  }
  @Get("plain") plain() {
    return book;
  }
  @Get("author")
  @Responds(getAuthor)
  @ApiOkResponse({ description: "The author" })
  @ApiConflictResponse({ type: Clash })
  author() {
    return { name: "Jane" };
  }
  @Get("wrapped")
  @ApiExtraModels(Result)
  @ApiOkResponse({
    schema: { allOf: [{ $ref: getSchemaPath(Result) }, { properties: { data: bookRef } }] },
  })
  wrapped() {
    return book;
  }
  @Get("skipped") @SkipEnvelope() @ApiOkResponse({ type: Book }) skipped() {
    return book;
  }
  @Get("csv") @Header("Content-Type", "text/csv") @ApiOkResponse({ type: String }) csv() {
    return "a,b";
  }
  @Get("file") file(): StreamableFile {
    return new StreamableFile(Buffer.from("a"));
  }
  @Delete("gone") @HttpCode(204) remove() {}
}

const validator = new Validator();

async function documented(controllers, options) {
  const app = await startNest(platforms[0], { controllers }, options);
  const document = JSON.parse(
    JSON.stringify(SwaggerModule.createDocument(app.app, new DocumentBuilder().build())),
  );
  // The oldest @nestjs/swagger misplaces the example of a response that is left to it.
  if (!isOldNest || !options?.adapter)
    expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  const responsesOf = (path) => Object.values(document.paths[path])[0].responses;
  const schemaOf = (path, status = 200) =>
    Object.values(responsesOf(path)[status].content)[0].schema;
  const fits = (schema, body) =>
    new Ajv({ strict: false }).validate({ ...schema, components: document.components }, body);
  return { ...app, document, responsesOf, schemaOf, fits };
}

test("each reply fits its document, and the bare data does not", async () => {
  const app = await documented([Books]);
  for (const path of [
    "/one",
    "/list",
    "/added",
    "/count",
    "/content",
    "/plain",
    "/author",
    "/wrapped",
  ]) {
    const { status, json } = await (path === "/added" ? app.post(path, {}) : app.get(path));
    const schema = app.schemaOf(path, status);
    expect([app.fits(schema, json), app.fits(schema, json.data)], path).toEqual([true, false]);
  }
  expect(app.fits(app.schemaOf("/one", 404), (await app.get("/nope")).json)).toBe(true);
});

test("DTOs and named schemas stay components", async () => {
  const { schemaOf, document } = await documented([Books]);
  expect(["/one", "/list", "/author"].map((path) => schemaOf(path).properties.data)).toEqual([
    bookRef,
    { type: "array", items: bookRef },
    { $ref: "#/components/schemas/Author" },
  ]);
  expect(document.components.schemas).toMatchObject({
    Book: { required: ["title"] },
    Author: { required: ["name"] },
  });
});

test("all that the app wrote is kept", async () => {
  const { responsesOf, schemaOf } = await documented([Books]);
  expect(responsesOf("/one")).toMatchObject({
    200: {
      description: "The book",
      headers: { "x-age": {} },
      content: { "application/json": { example: { code: 2000, data: book } } },
    },
    400: { description: "Check the form" },
    404: { description: "No such book" },
  });
  expect(responsesOf("/author")).toMatchObject({
    200: { description: "The author" },
    400: { description: "Check the form" },
    404: {},
  });
  expect([schemaOf("/one", 409), schemaOf("/author", 409)]).toEqual(
    Array(2).fill({ $ref: getSchemaPath(Clash) }),
  );
  expect(Object.keys(responsesOf("/content")[200].content)).toEqual([
    "application/json",
    "text/csv",
  ]);
});

test("what is not wrapped is described as the app wrote it", async () => {
  const { responsesOf, schemaOf } = await documented([Books]);
  expect([schemaOf("/skipped"), schemaOf("/csv")]).toEqual([bookRef, { type: "string" }]);
  expect([responsesOf("/file")[200].content, responsesOf("/gone")[204].content]).toEqual([
    undefined,
    undefined,
  ]);
  for (const adapter of [{ wrapSuccesses: false }, { packer: problem() }]) {
    expect((await documented([Books], { adapter })).schemaOf("/one")).toEqual(bookRef);
  }
});

test.each([
  [
    "nested",
    z.object({
      meta: z.object({ code: ep.code() }),
      body: z.object({ result: ep.data(z.unknown()).optional() }),
    }),
  ],
  ["flat", z.object({ errcode: ep.code() }).catchall(ep.data(z.unknown()))],
])("a DTO has its place in a %s shape", async (_, shape) => {
  const results = [book, { title: 7 }];
  const app = await documented(
    [controllerOf(() => results.shift(), ApiOkResponse({ type: Book }))],
    { adapter: { packer: createPacker(shape) } },
  );
  const replies = [await app.get(), await app.get()];
  expect(replies.map(({ json }) => app.fits(app.schemaOf("/"), json))).toEqual([true, false]);
});

test("a type that the compiler plugin loads late is wrapped too", async () => {
  const controller = controllerOf(() => book);
  const before = () =>
    SwaggerModule.loadPluginMetadata(async () => ({
      "@nestjs/swagger": {
        models: [],
        controllers: [[Promise.resolve({ controller }), { controller: { run: { type: Book } } }]],
      },
    }));
  expect((await documented([controller], { before })).schemaOf("/").properties.data).toEqual(
    bookRef,
  );
});

test.skipIf(isOldNest)("a standardSchema is wrapped", async () => {
  const { schemaOf } = await documented([
    controllerOf(() => [], ApiOkResponse({ standardSchema: Author, isArray: true })),
  ]);
  expect(schemaOf("/").properties.data).toEqual({
    type: "array",
    items: { $ref: "#/components/schemas/Author" },
  });
});

test("a status that the compiler plugin guessed gives way to the contract's", async () => {
  const later = Responds(getAuthor.route({ successStatus: 202 }));
  const { responsesOf } = await documented([
    controllerOf(() => {}, Post(), later, ApiResponse({ status: 201, type: Object })),
  ]);
  expect(Object.keys(responsesOf("/"))).toEqual(["202", "400", "404", "500"]);
});

test("an endpoint shows its input, under its controller's path and the app's own words", async () => {
  const rename = getAuthor.route({
    method: "POST",
    path: "/authors/:id",
    params: z.object({ id: z.int() }),
    query: z.object({ tags: z.array(z.string()).optional() }),
    headers: z.object({ "if-match": z.string() }),
    body: Author,
    fields: { version: z.int().default(1) },
    openapi: { summary: "Rename", tags: ["authors"], security: [{ bearer: [] }] },
  });
  @Controller("v1")
  @ApiTags("books")
  class Authors {
    @Endpoint(rename)
    @ApiOperation({ description: "At once" })
    @ApiParam({ name: "id", description: "The author's" })
    rename(@Input() { body }) {
      return ok(body, { fields: { version: 2 } });
    }
  }
  const app = await documented([Authors]);
  const { post } = app.document.paths["/v1/authors/{id}"];
  expect(post).toMatchObject({
    summary: "Rename",
    description: "At once",
    tags: ["books", "authors"],
    security: [{ bearer: [] }],
    parameters: [
      {
        name: "id",
        in: "path",
        required: true,
        description: "The author's",
        schema: { type: "integer" },
      },
      { name: "tags", in: "query", required: false, schema: { type: "array" } },
      { name: "if-match", in: "header", required: true },
    ],
  });
  const { schema } = post.requestBody.content["application/json"];
  expect([app.fits(schema, { name: "Jane" }), app.fits(schema, {})]).toEqual([true, false]);
  const { status, json } = await app.post("/v1/authors/7", { name: "Jane" }, { "if-match": "1" });
  expect([status, app.fits(app.schemaOf("/v1/authors/{id}"), json)]).toEqual([200, true]);
});

test("an @ApiBody with no schema adds its words to the endpoint's body", async () => {
  const add = getAuthor.route({ method: "POST", path: "/", body: Author });
  const words = { description: "The new one", examples: { jane: { value: { name: "Jane" } } } };
  const { document } = await documented([controllerOf(() => {}, Endpoint(add), ApiBody(words))]);
  const schema = { $ref: "#/components/schemas/AuthorInput" };
  expect(document.paths["/"].post.requestBody).toEqual({
    required: true,
    description: words.description,
    content: { "application/json": { schema, examples: words.examples } },
  });
});

test("a response with no status is the success, unless there is another", async () => {
  const alone = await documented([controllerOf(() => book, ApiResponse({ type: Book }))]);
  expect(Object.keys(alone.responsesOf("/"))).toEqual(["default"]);
  expect(alone.schemaOf("/", "default").properties.data).toEqual(bookRef);
  const beside = await documented([
    controllerOf(() => book, ApiResponse({ type: Clash }), ApiOkResponse()),
  ]);
  expect(beside.schemaOf("/", "default")).toEqual({ $ref: getSchemaPath(Clash) });
});

test("no envelope is made up for a redirect, or for @Sse() under a contract", async () => {
  const redirect = await documented([controllerOf(() => {}, ApiFoundResponse())]);
  expect(Object.keys(redirect.responsesOf("/"))).toEqual(["302"]);
  const refusals = Responds(createPacker(anyData).route({ errors: [Errors.UserNotFound] }));
  const { responsesOf } = await documented([controllerOf(() => {}, Sse(), refusals)]);
  expect([responsesOf("/")[200].content, 404 in responsesOf("/")]).toEqual([undefined, true]);
});

test("an envelope in an example, or around a model of main.ts, is not wrapped again", async () => {
  const example = { code: 2000, msg: "success", id: "a", data: book };
  const responses = [
    { type: Book, example },
    { schema: { example } },
    { schema: { allOf: [{ $ref: getSchemaPath(Result) }, { properties: { data: bookRef } }] } },
  ];
  const media = [];
  for (const response of responses) {
    const { app } = await startNest(platforms[0], {
      controllers: [controllerOf(() => book, ApiOkResponse(response))],
    });
    const { paths } = SwaggerModule.createDocument(app, {}, { extraModels: [Result, Book] });
    media.push(paths["/"].get.responses[200].content["application/json"]);
  }
  expect(media).toMatchObject([{ example }, responses[1], responses[2]]);
});

test("a type that the compiler plugin noted on a base class is wrapped", async () => {
  const Base = Object.assign(
    controllerOf(() => book),
    { _OPENAPI_METADATA_FACTORY: () => ({ run: { type: Book } }) },
  );
  const Derived = Object.assign(class extends Base {}, { _OPENAPI_METADATA_FACTORY: () => ({}) });
  expect((await documented([Derived])).schemaOf("/").properties.data).toEqual(bookRef);
});

const schemaIn = (app) =>
  SwaggerModule.createDocument(app, {}).paths["/"].get.responses[200].content["application/json"]
    .schema;

test("Nest's preview, which makes no providers, has the envelope too", async () => {
  const imports = [ErrpackModule.forRoot({ packer: createPacker(anyData) })];
  @Module({ imports, controllers: [controllerOf(() => book, ApiOkResponse({ type: Book }))] })
  class Previewed {}
  const app = await NestFactory.create(Previewed, platforms[0].adapter(), {
    preview: true,
    logger: false,
  });
  await app.init();
  expect(schemaIn(app).properties.data).toEqual(bookRef);
  await app.close();
});

test("a closed app leaves the document to those that share its controller", async () => {
  const controllers = [controllerOf(() => book, ApiOkResponse({ type: Book }))];
  const start = async (options) => (await startNest(platforms[0], { controllers }, options)).app;
  const [stock, first, second] = [
    await start({ stock: true }),
    await start(),
    await start({ adapter: { packer: problem() } }),
  ];
  await second.close();
  expect(schemaIn(first).properties.data).toEqual(bookRef);
  await first.close();
  expect(schemaIn(stock)).toEqual(bookRef);
});

const pinned = z.object({
  status: ep.status(z.union([z.literal(200), z.int().min(400)])),
  data: ep.data(z.unknown()).optional(),
});

test.each([
  ...Object.entries(envelopes).map(([name, { packer, shape, status }]) => [
    name,
    packer ?? createPacker(shape, { status }),
  ]),
  ["a shape that pins its status", createPacker(pinned)],
])("a POST's DTO fits the document in the format of %s", async (_, packer) => {
  const controller = controllerOf(
    () => book,
    Post(),
    ApiCreatedResponse({ type: Book, example: book }),
  );
  const app = await documented([controller], { adapter: { packer } });
  const { status, json } = await app.post("/", {});
  expect([status, app.fits(app.schemaOf("/", 201), json)]).toEqual([201, true]);
});
