import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { onTestFinished } from "vitest";
import { freePort } from "./http.ts";

/** Starts nginx before a loopback port, until the test ends. Only its paths and Debian's gzip are set. */
export async function startNginx(upstream) {
  const folder = mkdtempSync(join(tmpdir(), "errpack-nginx-"));
  chmodSync(folder, 0o777);
  const port = await freePort();
  const paths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid pid; error_log stderr notice; events {}
    http {
      access_log off; gzip on; ${paths.join(" ")}
      server { listen 127.0.0.1:${port}; location / { proxy_pass http://127.0.0.1:${upstream}; } }
    }`,
  );
  // Debian keeps it off a user's PATH.
  const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const child = spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { env });
  await new Promise((resolve, reject) => {
    let output = "";
    child.stderr.on("data", (chunk) => {
      output += chunk;
      if (output.includes("start worker process ")) resolve();
    });
    child.on("error", reject).on("exit", () => reject(new Error(`nginx ended:\n${output}`)));
  });
  onTestFinished(async () => {
    child.kill();
    await once(child, "exit");
    rmSync(folder, { recursive: true });
  });
  return port;
}
