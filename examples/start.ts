import type { Server } from "node:http";
import { urlOf } from "./listen.ts";

/** Each example, and a path to try first. */
const examples: Readonly<Record<string, string>> = {
  crud: "/",
  "tagged-shapes": "/me",
  "phone-signup": "/docs",
  accounts: "/accounts/7",
  "body-styles": "/bing/users/eve",
  "from-yaml": "/articles/7",
};

const name = process.argv[2] ?? "";
if (!Object.hasOwn(examples, name)) {
  console.error(`Usage: npm run example ${Object.keys(examples).join("|")}`);
  process.exit(2);
}
const app: { start(port: number): Promise<Server> } = await import(`./${name}/app.ts`);
console.log(`Try ${urlOf(await app.start(Number(process.env.PORT ?? 3000)))}${examples[name]}`);
