// In the build for the export condition `errpack-client`, these stand in for the functions of the
// same names. A bundler cannot drop a packer's methods by itself, and a client calls none of them.

import type { packMethods as fullMethods } from "./respond/pack-methods.ts";
import type { Writing } from "./respond/trial.ts";

function refuse(): never {
  const fix = "Remove that condition from the bundle that writes responses";
  throw new TypeError(`errpack: the errpack-client build only decodes. ${fix}.`);
}

/** Methods that say why they cannot write. */
export function packMethods(): ReturnType<typeof fullMethods> {
  return {
    pack: refuse,
    packWithInfo: refuse,
    packWithWarn: refuse,
    packWithError: refuse,
    ok: refuse,
    render: refuse,
    toResponse: refuse,
  };
}

/** No writer, and no trial of it: the server runs that on the same declarations. */
export function prepareWriting(): Writing {
  return { write: refuse, lastResort: "" };
}

/** No check of options, for the same reason. */
export function checkOptions(): void {}

/** No check of an entry's fields. */
export function fieldFault(): undefined {}

/** No check of a message. */
export function messageFault(): undefined {}

/** No search for a name or a code that is used twice. */
export function duplicateFaults(): never[] {
  return [];
}
