// A file of its own, since "zod/compile" changes every schema that is made after it.
import { expect, test } from "vitest";
import * as z from "zod/v4";
import { problem } from "../../index.ts";

test.skipIf(!z.compile)('toJSON is honoured under `import "zod/compile"`', async () => {
  const entry = "zod/compile";
  await import(entry);
  const route = problem().route({ data: z.array(z.looseObject({ id: z.int() })) });
  const row = { id: 1, hash: "x", toJSON: () => ({ id: 1 }) };
  // Zod compiles a schema during its first parse.
  expect([route.ok([row]), route.ok([row])]).toEqual([[{ id: 1 }], [{ id: 1 }]]);
});
