import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { delimiter, join } from "node:path";
import { freePort } from "./http.ts";

// Debian keeps these servers off the PATH.
const debian = "/usr/lib/postgresql";
const versions = existsSync(debian) ? readdirSync(debian) : [];
const folders = [process.env.PATH, "/usr/sbin", ...versions.map((v) => join(debian, v, "bin"))];
const env = { ...process.env, PATH: folders.join(delimiter) };

/** The program and arguments of each server, and what it prints once it takes connections. */
const servers = {
  postgres(folder, port) {
    // PostgreSQL refuses to run as root.
    const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
    const data = join(folder, "data");
    const init = ["-D", data, "-U", "app", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"];
    execFileSync("initdb", init, { env, cwd: folder, stdio: "pipe", ...user });
    const args = ["-D", data, "-h", "127.0.0.1", "-p", port, "-k", folder, "-F"];
    return { args, user, ready: "ready to accept connections", signal: "SIGINT" };
  },
  mariadbd: (folder, port) => ({
    args: [
      "--no-defaults",
      "--skip-grant-tables",
      "--bind-address=127.0.0.1",
      `--port=${port}`,
      `--datadir=${folder}`,
      `--socket=${folder}/socket`,
      `--user=${userInfo().username}`,
    ],
    ready: "ready for connections",
  }),
  mongod: (folder, port) => ({
    args: ["--dbpath", folder, "--bind_ip", "127.0.0.1", "--port", port, "--nounixsocket"],
    ready: "Waiting for connections",
  }),
};

/** Starts an empty `postgres`, `mariadbd` or `mongod` on loopback. */
export async function startDatabase(program) {
  const folder = mkdtempSync(join(tmpdir(), `errpack-${program}-`));
  chmodSync(folder, 0o777);
  const port = await freePort();
  const { args, user, ready, signal } = servers[program](folder, String(port));
  const child = spawn(program, args, { env, cwd: folder, ...user });
  await new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk) => {
      output += chunk;
      if (output.includes(ready)) resolve();
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("error", reject).on("exit", () => reject(new Error(`${program} ended:\n${output}`)));
  });
  const stop = async () => {
    child.kill(signal);
    await once(child, "exit");
    rmSync(folder, { recursive: true });
  };
  return { port, stop };
}
