import { Command, CommanderError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import type { Action } from "./commands/action.ts";
import { loadCatalog, type ReadOptions } from "./read/load.ts";
import { Refusal, Report, UsageError } from "./report.ts";
import { schemeNames } from "./scheme-form.ts";
import { printable } from "./text.ts";

/** Where results and messages go. */
export interface Streams {
  readonly stdout: (text: string) => void;
  readonly stderr: (text: string) => void;
}

const overview = `
<file> is YAML, JSON, CSV, TSV, a Markdown table, or a TS or JS module that exports a catalog:

  errors:
    UserNotFound: { code: 20101, status: 404, msg: "User {id} not found" }

Results go to stdout and messages to stderr.
Exit codes: 0 fine, 1 a fault in the catalog, 2 a wrong call.
Run "errpack <command> --help" for a command's options.`;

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

  // A command's code is loaded only when it is called.
  const add = <Flags>(
    name: string,
    example: string,
    load: () => Promise<Action<Flags>>,
  ): Command => {
    const command = program
      .command(name)
      .argument("<file>", "the catalog")
      .addHelpText("after", `\nExample:\n  errpack ${name} ${example}`);
    return command.action(async () => {
      exitCode = await execute(await load(), command, streams);
    });
  };

  add(
    "generate",
    "errors.yaml --out src/errors.ts",
    async () => (await import("./commands/generate.ts")).generate,
  )
    .description("write a typed module that exports Errors")
    .requiredOption("-o, --out <file>", "the module to write: .ts, or .js without the types")
    .option("--check", "write nothing, and fail if the module is stale");

  add(
    "convert",
    "codes.csv --to yaml > errors.yaml",
    async () => (await import("./commands/convert.ts")).convert,
  )
    .description("print any readable catalog in errpack's own form")
    .addOption(
      new Option("--to <format>", "the format to print")
        .choices(["json", "yaml", "csv"])
        .makeOptionMandatory(),
    );

  add(
    "check",
    "errors.yaml --lock errors.lock.json --strict",
    async () => (await import("./commands/check.ts")).check,
  )
    .description("lint a catalog; with a lock, fail on a breaking change")
    .option("--lock <file>", 'a file that "errpack lock" wrote')
    .option("--strict", "fail on warnings too");

  add(
    "lock",
    "errors.yaml --out errors.lock.json",
    async () => (await import("./commands/lock.ts")).lock,
  )
    .description("record the codes, names and statuses that clients rely on")
    .requiredOption("-o, --out <file>", "the lock file to write");

  add(
    "docs",
    'errors.yaml --out errors.html --title "Shop API errors"',
    async () => (await import("./commands/docs.ts")).docs,
  )
    .description("write the error reference, as Markdown or one HTML page")
    .requiredOption("-o, --out <file>", "the page to write: .md or .html")
    .option("--title <text>", "the page's heading", "Error reference");

  add("explain", "errors.yaml 20101", async () => (await import("./commands/explain.ts")).explain)
    .description("show one entry, with its code split by the scheme")
    .argument("<code-or-name>", "the entry to show");

  for (const command of program.commands) addReadOptions(command);
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 2;
  }
}

function addReadOptions(command: Command): void {
  const joinMaps = (map: string, earlier?: string): string => (earlier ? `${earlier},${map}` : map);
  command
    .optionsGroup("Reading the file:")
    .option("--map <field=column,...>", "name the columns: code=error_code,status=code", joinMaps)
    .option("--encoding <name>", "the encoding, if not Unicode: gbk, windows-1252, ...")
    .addOption(new Option("--scheme <name>", "the layout of the codes").choices(schemeNames));
}

async function execute<Flags>(
  action: Action<Flags>,
  command: Command,
  { stdout, stderr }: Streams,
): Promise<number> {
  const [file = "", operand = ""] = command.args;
  const flags = command.opts() as Flags & ReadOptions;
  const report = new Report(file);
  const read = () => loadCatalog(file, flags, report);
  try {
    const result = await action({ file, operand, flags, report, read });
    stderr(report.toString());
    if (report.failed) return 1;
    if (result) stdout(result);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      stderr(`error: ${printable(error.message)}\n`);
      return 2;
    }
    if (!(error instanceof Refusal)) throw error;
    report.add("error", error.message, error.line);
    stderr(report.toString());
    return 1;
  }
}
