/** The media type of a body, unless the packer names another. */
export const jsonType = "application/json; charset=utf-8";

/** The header that carries the request id, unless an adapter is told another. */
export const requestIdHeader = "x-request-id";
