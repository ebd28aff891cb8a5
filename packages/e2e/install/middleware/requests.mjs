/** A value that a client sends, which no response may repeat. */
export const sent = "s3nt-4c1d7a";

export const json = (body) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(body),
});

export const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });

export function upload(field, size) {
  const body = new FormData();
  body.append(field, new Blob(["x".repeat(size)]), "a.txt");
  return { method: "POST", body };
}

export const brokenForm = {
  method: "POST",
  headers: { "content-type": "multipart/form-data" },
  body: sent,
};

/** An order whose `email` and `items.0.qty` are wrong. */
export const badOrder = json({ email: sent, items: [{ qty: sent }] });
export const orderFields = ["email", "items.0.qty"];

export const orderSchema = {
  type: "object",
  properties: {
    email: { type: "string", pattern: "@" },
    items: { type: "array", items: { type: "object", properties: { qty: { type: "integer" } } } },
  },
};

export const zodOrder = (z) =>
  z.object({ email: z.string().email(), items: z.array(z.object({ qty: z.number() })) });

export const joiOrder = (Joi) =>
  Joi.object({
    email: Joi.string().pattern(/@/),
    items: Joi.array().items(Joi.object({ qty: Joi.number() })),
  });

const responses = {
  200: { description: "Fine", content: { "application/json": { schema: orderSchema } } },
};

export const openapi = () =>
  structuredClone({
    openapi: "3.0.3",
    info: { title: "Shop", version: "1" },
    servers: [{ url: "/v1" }],
    components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "x-key" } } },
    paths: {
      "/mine": { get: { operationId: "mine", security: [{ key: [] }], responses } },
      "/search": {
        get: {
          operationId: "search",
          parameters: [{ name: "page", in: "query", required: true, schema: { type: "integer" } }],
          responses,
        },
      },
      "/orders": {
        post: {
          operationId: "order",
          requestBody: { required: true, content: { "application/json": { schema: orderSchema } } },
          responses,
        },
      },
    },
  });
