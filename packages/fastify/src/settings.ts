import type { Settings } from "@errpack/core/internal-adapter";
import type { FastifyInstance } from "fastify";

/** The key under which an instance keeps its settings. Its plugins inherit them. */
export const settingsKey: unique symbol = Symbol.for("errpack.settings");

/** The settings of the nearest registration. */
export function settingsOf(app: FastifyInstance): Settings {
  return (app as FastifyInstance & { [settingsKey]: Settings })[settingsKey];
}
