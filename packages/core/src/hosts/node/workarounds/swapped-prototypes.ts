const probe = Symbol("errpack.probe");

let helps: boolean | undefined;

/**
 * Express swaps the prototype of each request and response. From then on an older V8 builds a new
 * hidden class for every property that is added, and no inline cache ever hits. Deleting a
 * property turns the object into a dictionary, which has neither cost.
 */
export function makeCheapToExtend(object: object & { [probe]?: true }): void {
  // Measured: a gain on Node 20 and 22, and a loss on Node 24, whose V8 no longer has the fault.
  helps ??= Number.parseInt(process.versions.v8, 10) < 13;
  if (!helps) return;
  object[probe] = true;
  delete object[probe];
}
