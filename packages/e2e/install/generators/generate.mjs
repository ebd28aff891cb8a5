// Runs each generator on the documents beside this file, in one process.
import { writeFileSync } from "node:fs";
import { createClient } from "@hey-api/openapi-ts";
import openapiTS, { astToString } from "openapi-typescript";
import { generate } from "orval";

const [baseUrl, ...folders] = process.argv.slice(2);
for (const folder of folders) {
  const input = `./${folder}/openapi.json`;
  const types = await openapiTS(new URL(input, import.meta.url), { defaultNonNullable: false });
  writeFileSync(`${folder}/paths.ts`, astToString(types));
  await generate({ input, output: { target: `${folder}/orval.ts`, client: "fetch", baseUrl } });
  await createClient({ input, output: `${folder}/hey`, logs: { level: "silent", file: false } });
}
