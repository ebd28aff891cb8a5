// Each case sets an app up. A probe is [path, request, status, the fields that the issues name].

import { Writable } from "node:stream";
import cookieParser from "cookie-parser";
import { doubleCsrf } from "csrf-csrf";
import { csrfSync } from "csrf-sync";
import csurf from "csurf";
import fileUpload from "express-fileupload";
import { expressjwt } from "express-jwt";
import permissions from "express-jwt-permissions";
import { auth, requiredScopes } from "express-oauth2-jwt-bearer";
import session from "express-session";
import formidable from "formidable";
import jwt from "jsonwebtoken";
import lusca from "lusca";
import multer from "multer";
import { Passport } from "passport";
import BearerStrategy from "passport-http-bearer";
import passportJwt from "passport-jwt";
import { bearer, brokenForm, sent, upload } from "./requests.mjs";

const secret = "a-secret-for-tests-that-is-long-enough";
const claims = { issuer: "http://127.0.0.1/", audience: "shop" };
const token = (expiresIn) => bearer(jwt.sign({ sub: "u" }, secret, { ...claims, expiresIn }));
const checkJwt = expressjwt({ secret, algorithms: ["HS256"] });
const sessions = () => session({ secret, resave: false, saveUninitialized: false });
const forged = [["/", { method: "POST", headers: { "x-csrf-token": sent } }, 403]];
const login = (strategy) =>
  new Passport().use("it", strategy).authenticate("it", { session: false, failWithError: true });
const refuse = (_found, done) => done(null, false);

export default {
  "express-jwt": {
    setUp: (app) => app.use(checkJwt),
    probes: [
      ["/", {}, 401],
      ["/", token(-600), 401],
      ["/", bearer(sent), 401],
    ],
  },
  "express-jwt-permissions": {
    setUp: (app) => app.use(checkJwt, permissions({ requestProperty: "auth" }).check("admin")),
    probes: [["/", token(600), 403]],
  },
  "express-oauth2-jwt-bearer": {
    setUp: (app) =>
      app.use(auth({ ...claims, secret, tokenSigningAlg: "HS256" }), requiredScopes("write")),
    probes: [
      ["/", {}, 401],
      ["/", token(-600), 401],
      ["/", token(600), 403],
      ["/?access_token=a", token(600), 400],
    ],
  },
  "passport-jwt": {
    setUp(app) {
      const jwtFromRequest = passportJwt.ExtractJwt.fromAuthHeaderAsBearerToken();
      app.use(login(new passportJwt.Strategy({ jwtFromRequest, secretOrKey: secret }, refuse)));
    },
    probes: [
      ["/", {}, 401],
      ["/", token(-600), 401],
    ],
  },
  "passport-http-bearer": {
    setUp: (app) => app.use(login(new BearerStrategy(refuse))),
    probes: [
      ["/", bearer(sent), 401],
      ["/?access_token=a", bearer(sent), 400],
    ],
  },
  csurf: { setUp: (app) => app.use(cookieParser(), csurf({ cookie: true })), probes: forged },
  "csrf-csrf": {
    setUp(app) {
      const csrf = doubleCsrf({ getSecret: () => secret, getSessionIdentifier: () => "s" });
      app.use(cookieParser(), csrf.doubleCsrfProtection);
    },
    probes: forged,
  },
  "csrf-sync": {
    setUp: (app) => app.use(sessions(), csrfSync().csrfSynchronisedProtection),
    probes: forged,
  },
  lusca: { setUp: (app) => app.use(sessions(), lusca.csrf()), probes: forged },
  multer: {
    setUp: (app) => app.use(multer({ limits: { fileSize: 10 } }).single("file")),
    probes: [
      ["/", upload("file", 99), 413],
      ["/", upload("other", 1), 400],
      ["/", brokenForm, 400],
    ],
  },
  formidable: {
    setUp(app) {
      const fileWriteStreamHandler = () => new Writable({ write: (_chunk, _, done) => done() });
      app.use((req) => formidable({ maxFileSize: 10, fileWriteStreamHandler }).parse(req));
    },
    probes: [
      ["/", upload("file", 99), 413],
      ["/", upload("file", 0), 400],
      ["/", brokenForm, 400],
      ["/", { method: "POST", body: sent }, 415],
    ],
  },
  "express-fileupload": {
    setUp: (app) => app.use(fileUpload()),
    probes: [
      ["/", { ...brokenForm, headers: { "content-type": "multipart/form-data; boundary=b" } }, 400],
    ],
  },
};
