import { Command, CommanderError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import type { LoadedCatalog } from "./catalog.ts";
import type { Action } from "./commands/action.ts";
import { generate } from "./commands/generate.ts";
import { presetNames } from "./commands/preset-names.ts";
import { checkExports } from "./guard/describe.ts";
import type { Streams } from "./output.ts";
import { loadCatalog } from "./read/load.ts";
import type { ReadOptions } from "./read/source.ts";
import { Refusal, Report, UsageError } from "./report.ts";
import { schemeNames } from "./scheme-form.ts";
import { printable } from "./text.ts";

const overview = `
A catalog is YAML, JSON, CSV, TSV, XLSX, .properties, a Markdown or HTML page, or a TS or JS module:

  errors:
    UserNotFound: { code: 20101, status: 404, msg: "User {id} not found" }

Results go to stdout and messages to stderr.
Exit codes: 0 fine, 1 a fault in the catalog or a reply that differs, 2 a wrong call.
Run "errpack <command> --help" for a command's options.`;

// A command's code is loaded only when it is called, but for `generate`, which every build runs.
const actions = {
  generate: async () => generate,
  convert: async () => (await import("./commands/convert.ts")).convert,
  check: async () => (await import("./commands/check.ts")).check,
  lock: async () => (await import("./commands/lock.ts")).lock,
  docs: async () => (await import("./commands/docs.ts")).docs,
  openapi: async () => (await import("./commands/openapi.ts")).openapi,
  explain: async () => (await import("./commands/explain.ts")).explain,
};

type CommandName = keyof typeof actions;

/** The commands that have a use for a module with packers and no entry. */
const readsPackers = ["lock", "check", "openapi"];

/** Runs the command line and gives its exit code. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  let exitCode = 0;
  const program = new Command("errpack")
    .description("Read, check, lock and document an error catalog, and generate its module.")
    .version(manifest.version)
    .addHelpText("after", overview)
    .configureOutput({ writeOut: streams.stdout, writeErr: streams.stderr })
    .showHelpAfterError("Add --help for usage.")
    .exitOverride();

  const add = (name: CommandName, summary: string, example: string): Command => {
    const command = program.command(name).description(summary).argument("<file>", "the catalog");
    return command
      .addHelpText("after", `\nExample:\n  errpack ${name} ${example}`)
      .action(async () => {
        exitCode = await execute(await actions[name](), command, streams);
      });
  };

  add(
    "generate",
    "write a typed module, or the codes for a client",
    "errors.yaml --out src/errors.ts",
  )
    .requiredOption("-o, --out <file>", "the file to write: .ts, .js, .mjs, .go, .py or .java")
    .option("--plain", "for .ts and .js: constants and a look-up, with no import")
    .option("--package <name>", "for .go and .java: the package, if not that of the folder")
    .option("--ascii", "for .java: escape the comments, for a javac that does not read UTF-8")
    .option("--check", "write nothing, and fail if the file is stale");

  add(
    "convert",
    "print a catalog in errpack's own form",
    "codes.csv --to yaml > errors.yaml",
  ).addOption(choice("--to <format>", "the format", ["json", "yaml", "csv"]).makeOptionMandatory());

  add("check", "lint, and catch breaking changes", "errors.yaml --lock errors.lock.json --strict")
    .option("--lock <file>", "fail on a change that breaks this lock")
    .option("--strict", "fail on warnings too");

  add(
    "lock",
    "record what clients may rely on: errors, envelopes and routes",
    "errors.yaml --out errors.lock.json",
  ).requiredOption("-o, --out <file>", "the lock file to write");

  add("docs", "write the error reference", 'errors.yaml --out errors.html --title "Shop errors"')
    .requiredOption("-o, --out <file>", "the page to write: .md or .html")
    .option("--title <text>", "the page's heading", "Error reference");

  add(
    "openapi",
    "print the OpenAPI document of endpoints, or components for errors",
    "errors.yaml --preset jsonApi > errors.json",
  )
    .addOption(
      choice("--preset <name>", "the shape; else a module's own packer, else problem", presetNames),
    )
    .option("--domain <name>", "the service's domain, for --preset google")
    .option("--head <file>", "the document's other keys, such as info, in JSON or YAML");

  add("explain", "show one entry, and its code's parts", "errors.yaml 20101").argument(
    "<code-or-name>",
    "the entry to show",
  );

  for (const command of program.commands) addReadOptions(command);

  const collect = (path: string, earlier: string[] = []): string[] => [...earlier, path];
  program
    .command("compare")
    .description("send a HAR file's requests to a server, and list how the replies differ")
    .argument("[file]", "the recording; optional with --save")
    .requiredOption("--url <origin>", "the server, and the only place that anything is sent to")
    .option("--save <file>", "write what was sent and got, with a few requests that apps refuse")
    .option("--writes", "send every method, not only GET, HEAD and OPTIONS")
    .option(
      "--ignore <path>",
      "leave out a key (data.took) or requests (/assets); repeatable",
      collect,
    )
    .option("--origin <origin>", "the recorded origin to send, if the file has several")
    .option("--timeout <seconds>", "how long to wait for each reply", "10")
    .option("--json", "print the report as JSON")
    .addHelpText("after", `\nExample:\n  errpack compare before.har --url http://127.0.0.1:3000`)
    .action(async (file, flags) => {
      exitCode = await (await import("./commands/compare.ts")).compare(file, flags, streams);
    });

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof UsageError)) throw error;
    streams.stderr(`error: ${printable(error.message)}\n`);
    return 2;
  }
}

function addReadOptions(command: Command): void {
  const joinMaps = (map: string, earlier?: string): string => (earlier ? `${earlier},${map}` : map);
  command
    .optionsGroup("Reading the file:")
    .option("--map <field=column,...>", "name the columns: code=error_code,status=code", joinMaps)
    .option("--only <name,...>", "the exports, top-level keys, sheets or tables to read")
    .option("--encoding <name>", "the encoding, if not Unicode: gbk, windows-1252, ...")
    .addOption(choice("--scheme <name>", "the layout of the codes", schemeNames));
}

function choice(flag: string, description: string, choices: readonly string[]): Option {
  return new Option(flag, description).choices(choices);
}

async function execute(
  action: Action<never>,
  command: Command,
  { stdout, stderr }: Streams,
): Promise<number> {
  const [file = "", operand = ""] = command.args;
  const flags = command.opts<ReadOptions>();
  const report = new Report(file);
  const read = async (): Promise<LoadedCatalog> => {
    const catalog = await loadCatalog(file, flags, report);
    await checkExports(catalog);
    if (catalog.items.length > 0 || report.failed || readsPackers.includes(command.name())) {
      return catalog;
    }
    throw new Refusal('The module exports no catalog. Add: export { Errors } from "./errors.js".');
  };
  try {
    // Commander has checked that the flags are the ones this action takes.
    const result = await action({ file, operand, flags: flags as never, report, read });
    stderr(report.toString());
    if (report.failed) return 1;
    if (result) stdout(result);
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report.add("error", error.message, error.line);
    stderr(report.toString());
    return 1;
  }
}
