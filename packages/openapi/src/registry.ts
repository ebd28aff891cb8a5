import type { Packer } from "@errpack/core/contract";
import { ComponentStore, type Reference } from "./component-store.ts";
import { dialectOf } from "./dialect.ts";
import type { Errors } from "./outcomes.ts";
import { sharedResponses } from "./shared-responses.ts";

/** The options of `createOpenapiRegistry`. */
export interface OpenapiRegistryOptions {
  /** The document's version: `2.0`, `3.0.3` and the like. By default it is 3.1. */
  readonly version?: string;
  /** Names that the document's own components have, and that the registry must leave free. */
  readonly reserved?: readonly string[];
}

/** Describes the routes of one document, with each error, model and response written once. */
export interface OpenapiRegistry {
  /** What `errorResponses` gives, as a reference for each status. */
  responses(packer: Packer, errors?: Errors): Record<string, Reference>;
  /** Adds what the references so far lead to, and gives the document back. */
  addTo<Document extends object>(document: Document): Document;
}

/**
 * Starts a document whose operations share their parts.
 * @example
 * const registry = createOpenapiRegistry();
 * const paths = { "/me": { get: { responses: registry.responses(getUser) } } };
 * const document = registry.addTo({ openapi: "3.1.0", info, paths });
 */
export function createOpenapiRegistry({
  version,
  reserved = [],
}: OpenapiRegistryOptions = {}): OpenapiRegistry {
  const dialect = dialectOf(version, "createOpenapiRegistry", ["2.0", "3.0", "3.1"]);
  const store = new ComponentStore(dialect, reserved);
  return {
    responses(packer, errors = []) {
      return sharedResponses(packer, errors, store);
    },
    addTo(document) {
      store.addTo(document);
      return document;
    },
  };
}
