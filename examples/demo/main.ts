import { urlOf } from "../listen.ts";
import { servers } from "./servers.ts";
import { logged } from "./users.ts";

const requests = [
  ["A success", "GET", "/users/1"],
  ["A catalog error", "GET", "/users/7"],
  ["Invalid input", "POST", "/users", '{"name":"A"}'],
  ["A crash", "GET", "/users/13"],
  ["An unknown route", "GET", "/nope"],
] as const;

for (const [title, method, path, body] of requests) {
  // Servers that give the same body and log line are shown together.
  const byOutcome = new Map<string, string[]>();
  for (const [name, server] of Object.entries(servers)) {
    const headers = { "content-type": "application/json" };
    const reply = await fetch(urlOf(server) + path, { method, headers, body });
    const outcome = `  ${await reply.text()}\n  log: ${logged.pop() ?? "nothing"}`;
    byOutcome.set(outcome, [...(byOutcome.get(outcome) ?? []), `${name}: ${reply.status}`]);
  }
  console.log(`\n${title}: ${method} ${path} ${body ?? ""}`.trimEnd());
  for (const [outcome, statuses] of byOutcome) console.log(`  ${statuses.join("  ")}\n${outcome}`);
}

for (const server of Object.values(servers)) server.close();
