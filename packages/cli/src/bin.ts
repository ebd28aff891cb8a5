#!/usr/bin/env node
import { run } from "./program.ts";

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// If a catalog module awaits something that never comes, Node leaves by itself with this code.
process.exitCode = 1;

// No top-level await: a command's own file imports this one's bundle, and would wait for it forever.
run(process.argv.slice(2), {
  stdout: (text) => process.stdout.write(text),
  stderr: (text) => process.stderr.write(text),
  progress: process.stderr.isTTY ? (line) => process.stderr.write(`\r${line}\x1b[K`) : undefined,
}).then((exitCode) => {
  // A catalog module may have started timers, so leave as soon as the output is flushed.
  process.stdout.write("", () => process.stderr.write("", () => process.exit(exitCode)));
});
