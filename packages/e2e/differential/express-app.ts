import { join } from "node:path";
import { pipeline, Writable } from "node:stream";
import compression from "compression";
import cors from "cors";
import { errpack } from "errpack/express";
import { rateLimit } from "express-rate-limit";
import session from "express-session";
import helmet from "helmet";
import createError from "http-errors";
import { createProxyMiddleware } from "http-proxy-middleware";
import morgan from "morgan";
import multer from "multer";
import pinoHttp from "pino-http";
import { secret } from "../support/servers.ts";
import { cachePolicies, crash, keepingIn, rows } from "./compare.ts";

export const expressRequests = [
  { path: "/json", method: "OPTIONS", headers: { origin: "" } },
  { path: "/limited" },
  {
    path: "/piped-upload",
    method: "POST",
    body: Buffer.alloc(30e6),
    fails: true,
    needsSocket: true,
  },
];

function usePlugins(app, own) {
  app.use(pinoHttp({}, keepingIn(own)));
  app.use(
    morgan(":method :url :status :res[content-length]", {
      stream: { write: (line) => own.push(line) },
    }),
  );
  app.use(cors({ origin: true }), helmet(), compression({ threshold: 0 }));
  app.use(session({ secret, resave: false, saveUninitialized: true }));
}

const sendRows = (failsAt?) => (_req, res, next) => {
  rows(failsAt).on("error", next).pipe(res.type("text"));
};

/** The app, with errpack's middleware `first`, `after` the plugins, or with `no plugins`. */
export const expressApp =
  (express, order) =>
  ({ packer, upstream, own }) => {
    const app = express().set("env", "test");
    const { middleware, errorHandler } = packer ? errpack({ packer }) : {};
    if (packer && order === "first") app.use(middleware);
    if (order !== "no plugins") usePlugins(app, own);
    if (packer && order !== "first") app.use(middleware);

    app.use("/proxy", createProxyMiddleware({ target: upstream }));
    app.use("/static", express.static(join(import.meta.dirname, ".."), { fallthrough: false }));
    app.use(express.json());
    const late = express.Router();
    app.use(late);
    app.get("/json", (_req, res) => res.json({ a: 1 }));
    app.post("/json", (req, res) => res.status(201).json(req.body));
    app.get("/text", (_req, res) => res.send("text"));
    app.get("/empty", (_req, res) => res.sendStatus(204));
    app.get("/redirect", (_req, res) => res.redirect("/json"));
    app.get("/stream", (_req, res, next) =>
      pipeline(rows(), res.type("text"), (error) => error && next(error)),
    );
    app.post("/upload", multer().single("file"), (req, res) => res.json({ size: req.file.size }));
    app.get("/limited", rateLimit({ limit: 1, validate: false }), (_req, res) => res.send("fine"));
    app.get("/crash", crash);
    app.get("/reject", (_req, _res, next) => Promise.resolve().then(crash).catch(next));
    app.get("/cached/:index", (req, res) => {
      res.set("cache-control", cachePolicies[req.params.index]);
      throw createError(404);
    });
    app.get("/stream-fails-first", sendRows(0));
    app.get("/stream-fails-later", sendRows(1));
    app.get("/throws-after-reply", (_req, res) => res.send("whole") && crash());
    app.post("/piped-upload", (req, _res, next) => {
      req
        .pipe(new Writable({ write: (_chunk, _encoding, done) => done(new Error(secret)) }))
        .on("error", next);
    });
    const deep = express
      .Router()
      .get("/json", (_req, res) => res.json([]))
      .get("/crash", crash);
    app.use("/nested", express().use("/deep", deep));
    const ownHandler = (_error, _req, res, _next) => res.status(409).send("mine");
    app.use("/scoped", express.Router().get("/own", crash).use(ownHandler));

    if (packer) app.use(errorHandler);
    late.get("/late-route", (_req, res) => res.send("late"));
    return app;
  };
