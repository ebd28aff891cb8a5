import access from "./express-access.mjs";
import validation from "./express-validation.mjs";

export { default as express } from "express";
export { default as Fastify } from "fastify";
export { default as onFastify } from "./fastify.mjs";
export { sent } from "./requests.mjs";
export const onExpress = { ...access, ...validation };
