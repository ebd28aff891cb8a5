import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { Packer } from "errpack/contract";
import { attachClientErrors } from "errpack/express";
import type { Express } from "express";

/** Starts an Express app on loopback, with the errors of Node's HTTP parser in the envelope too. */
export async function listen(app: Express, packer: Packer, port: number): Promise<Server> {
  const server = attachClientErrors(app.listen(port, "127.0.0.1"), { packer });
  await once(server, "listening");
  return server;
}

/** Where a server listens. */
export function urlOf(server: Server): string {
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
