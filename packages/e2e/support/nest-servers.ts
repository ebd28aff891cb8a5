// NestJS in the shared suites. Their routes are a table, so the controller is decorated by hand.
import "reflect-metadata";

import {
  Controller,
  Module,
  Req,
  RequestMapping,
  RequestMethod,
  Res,
  StreamableFile,
  UseGuards,
  UseInterceptors,
} from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter, FileInterceptor } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { attachClientErrors } from "errpack/express";
import { serverOptions } from "errpack/fastify";
import { Endpoint, ErrpackModule, Input, ok, Responds } from "errpack/nest";

/** An app with one method for each `{ run, parameters, decorators }`. */
export async function nestApp(methods, platform, errpack, options) {
  class Routes {}
  for (const [index, { run, parameters = [], decorators }] of methods.entries()) {
    const key = `route${index}`;
    Routes.prototype[key] = (...args) => run(...args);
    for (const [place, decorate] of parameters.entries()) decorate(Routes.prototype, key, place);
    Reflect.decorate(
      decorators.filter(Boolean),
      Routes.prototype,
      key,
      Object.getOwnPropertyDescriptor(Routes.prototype, key),
    );
  }
  Controller()(Routes);
  class App {}
  Module({ imports: errpack ? [ErrpackModule.forRoot(errpack)] : [], controllers: [Routes] })(App);
  return NestFactory.create(App, platform, { logger: false, abortOnError: false, ...options });
}

async function listenOn(app) {
  await app.listen(0, "127.0.0.1");
  return app.getHttpServer();
}

const ownReply = Symbol("sent");

/** A method returns or throws where the other adapters call `ok` or `pack`. */
function asMethod({ method, path, handler, packer, contract = packer }) {
  const run = async (req, response) => {
    const header = (name, value) => response.header(name, value) && res;
    const res = {
      ok,
      pack: (error) => error ?? undefined,
      send: (text) => response.send(text) && ownReply,
      status: (status) => response.status(status) && res,
      header,
    };
    const result = await handler({ req, res, header, raw: response.raw ?? response });
    // Nest would send a result after the reply.
    if (result === ownReply) await new Promise(() => {});
    return result?.pipe ? new StreamableFile(result) : result;
  };
  const mapping = RequestMapping({ method: RequestMethod[method.toUpperCase()], path });
  return {
    run,
    parameters: [Req(), Res({ passthrough: true })],
    decorators: [mapping, contract && Responds(contract)],
  };
}

export const nestServers = [
  {
    name: "Nest on Express",
    isNest: true,
    async listen({ routes, adapter }) {
      const app = await nestApp(routes.map(asMethod), new ExpressAdapter(), adapter, {
        bodyParser: false,
      });
      attachClientErrors(app.useBodyParser("json", { limit: 1000 }).getHttpServer(), adapter);
      return listenOn(app);
    },
  },
  {
    name: "Nest on Fastify",
    isNest: true,
    async listen({ routes, adapter }) {
      const { frameworkErrors, clientErrorHandler } = serverOptions(adapter);
      const platform = new FastifyAdapter({ bodyLimit: 1000, frameworkErrors, clientErrorHandler });
      return listenOn(await nestApp(routes.map(asMethod), platform, adapter));
    },
  },
];

const asEndpoint =
  (interceptorFor) =>
  ({ endpoint, handler, guard, upload }) => ({
    run: (input, req, res) =>
      handler(input, { req, ok, report: res.report.bind(res), header: res.header.bind(res) }),
    parameters: [Input(), Req(), Res({ passthrough: true })],
    decorators: [
      Endpoint(endpoint),
      guard && UseGuards({ canActivate: () => guard().then(() => true) }),
      upload && interceptorFor && UseInterceptors(interceptorFor(upload)),
    ],
  });

/** `maxHeaderSize` makes room for a long query, and `multipart` is Fastify's plugin with its options. */
export const nestEndpointHosts = (maxHeaderSize, multipart) => [
  {
    name: "Nest on Express",
    leavesFiles: true,
    async listen({ routes, adapter, setup }) {
      const app = await nestApp(
        routes.map(asEndpoint(FileInterceptor)),
        new ExpressAdapter(),
        adapter,
      );
      setup.express?.(app);
      return Object.assign(await listenOn(app), { maxHeaderSize });
    },
  },
  {
    name: "Nest on Fastify",
    hasHttp2: true,
    leavesFiles: true,
    async listen({ routes, adapter, setup }) {
      const app = await nestApp(
        routes.map(asEndpoint()),
        new FastifyAdapter({ http: { maxHeaderSize }, http2: setup.http2 }),
        adapter,
      );
      await app.register(...multipart);
      await setup.fastify?.(app);
      return listenOn(app);
    },
  },
];
