import { createPacker, ep } from "errpack";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import { unwrap } from "./index.ts";

test("unwrap gives the payload as JSON carries it", async () => {
  const user = z.object({ name: z.string(), seen: z.array(z.date()) });
  const packer = createPacker(z.object({ code: ep.code(), data: ep.data(user).optional() }));
  expectTypeOf(await unwrap(packer, fetch("/"))).toEqualTypeOf<{ name: string; seen: string[] }>();
  const bare = createPacker(z.object({ code: ep.code() }));
  expectTypeOf(await unwrap(bare, new Response())).toBeUnknown();
  // @ts-expect-error: a body is for unpack
  unwrap(packer, { code: 1 });
});
