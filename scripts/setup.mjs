// Installs from the lockfile and builds, on a machine that has only Node and npm.
// With --prepare (a git install, or npm pack) it builds the root package alone.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const tools = join(root, "node_modules", ".bin");
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const env = {
  ...process.env,
  PATH: tools + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
  // npm hands its own flags down, and `npm pack --dry-run` must not turn the install into one.
  npm_config_dry_run: "false",
};

function run(command) {
  // Progress goes to stderr: stdout belongs to the command that is being set up.
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function install(filters = "") {
  const flags = "--frozen-lockfile --loglevel=error --config.confirmModulesPurge=false";
  run(`npx --yes ${packageManager} install ${flags} ${filters}`);
}

if (process.argv.includes("--prepare")) {
  // npm has installed at most the root's own dependencies, and not from the lockfile.
  const published = ["errpack", "./packages/*", "!@errpack/e2e*", "!@errpack/bench"];
  install(published.map((filter) => `--filter "${filter}"`).join(" "));
  run("tsdown");
} else {
  install();
  run("turbo run build bundle --output-logs=errors-only --no-update-notifier");
}
