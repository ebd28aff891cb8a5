// Times `errpack generate` against a bare Node, and the type checker on a generated module.
// Build the root package first, then run: node packages/cli/bench/generate.mjs
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { measureChecker } from "./checker.mjs";

const rounds = 11;
const targets = { overNode: 8, overSmall: 10 };
const root = fileURLToPath(new URL("../../..", import.meta.url));
const bin = join(root, "dist/bin.mjs");
const folder = mkdtempSync(join(tmpdir(), "errpack-bench-"));

// Variables such as NODE_EXTRA_CA_CERTS slow a bare Node down, which would flatter the ratio.
const options = { cwd: folder, env: {}, stdio: "pipe", maxBuffer: 2 ** 26 };
const node = (...args) => execFileSync(process.execPath, args, options);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Writes a catalog in two languages, with a slot in every message. */
function writeCatalog(size) {
  const entries = Array.from(
    { length: size },
    (_, index) => `  Failure${index}:
    code: ${100_000 + index}
    status: ${[400, 404, 409, 500][index % 4]}
    msg:
      en: "Step ${index} failed for {user} on {item${index % 50}}"
      zh-CN: "{user} 的第 ${index} 步在 {item${index % 50}} 上失败"
`,
  );
  writeFileSync(join(folder, `${size}.yaml`), `errors:\n${entries.join("")}`);
}

/** The median time of each call. They take turns, so that a busy moment hits them all alike. */
function time(calls) {
  const samples = calls.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, args] of calls.entries()) {
      rmSync(join(folder, "errors.ts"), { force: true });
      const start = performance.now();
      node(...args);
      samples[index].push(performance.now() - start);
    }
  }
  return samples.map(median);
}

function timeGenerate(format) {
  const calls = [1000, 10_000].map((size) => {
    const file = `${size}.${format}`;
    writeFileSync(join(folder, file), node(bin, "convert", `${size}.yaml`, "--to", format));
    return [bin, "generate", file, "--out", "errors.ts"];
  });
  const [bare, small, large] = time([["-e", "0"], ...calls]);
  if (small / bare > targets.overNode || large / small > targets.overSmall) process.exitCode = 1;
  return {
    "node -e 0 (ms)": Math.round(bare),
    "1,000 (ms)": Math.round(small),
    "10,000 (ms)": Math.round(large),
    [`1,000 / node (max ${targets.overNode})`]: Number((small / bare).toFixed(1)),
    [`10,000 / 1,000 (max ${targets.overSmall})`]: Number((large / small).toFixed(1)),
  };
}

try {
  console.log(
    `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}, median of ${rounds}`,
  );
  for (const size of [1000, 2000, 10_000]) writeCatalog(size);
  console.table(Object.fromEntries(["yaml", "json", "csv"].map((f) => [f, timeGenerate(f)])));

  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/errpack"), "junction");
  node(bin, "generate", "2000.yaml", "--out", "errors.ts");
  const runs = Array.from({ length: 5 }, () => measureChecker(folder));
  const steps = Object.keys(runs[0]).map((step) => [
    step,
    { "2,000 entries (ms)": Math.round(median(runs.map((run) => run[step]))) },
  ]);
  console.table(Object.fromEntries(steps));
} finally {
  rmSync(folder, { recursive: true });
}
