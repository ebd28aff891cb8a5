// Each generated file is compiled and run by its language's own tools, which must be installed.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { awkwardNames, awkwardTexts } from "../../cli/src/testing/awkward-texts.ts";
import { errpack, useEmptyProject, write } from "../../cli/src/testing/project.ts";
import { typeErrorsIn } from "../support/typescript.ts";

useEmptyProject();
const minutes = 60_000;

/** What a tool prints. A warning fails like an error. */
function run(command, ...args) {
  // In this locale, javac reads its sources as ASCII.
  const env = { ...process.env, LC_ALL: "C" };
  const { error, status, stdout, stderr } = spawnSync(command, args, { env, maxBuffer: 2 ** 28 });
  if (error) throw error;
  expect({ status, stderr: String(stderr) }, String(stdout).slice(0, 2000)).toEqual({
    status: 0,
    stderr: "",
  });
  return String(stdout);
}

async function generate(file, out, ...flags) {
  const { exit, stderr } = await errpack("generate", file, "--out", out, ...flags);
  expect(exit, stderr).toBe(0);
}

// Each program looks up the codes in codes.txt. For each it prints "unknown", or the status, and
// in hex the name, the message and the German message.
const programs = {
  async go(file, isText) {
    write("go.mod", "module shop\n\ngo 1.18\n");
    await generate(file, "codes/codes.go");
    write(
      "main.go",
      `package main
      import ("fmt"; "os"; "strings"; "shop/codes")
      var _ codes.Code = codes.UserGone
      func main() {
        for _, e := range codes.Entries() { if found, _ := codes.Lookup(e.Code); found != e { panic(e) } }
        input, _ := os.ReadFile("codes.txt")
        for _, line := range strings.Split(string(input), "\\n") {
          ${isText ? "code := codes.Code(line)" : "var code codes.Code; fmt.Sscan(line, &code)"}
          if e, ok := codes.Lookup(code); ok && e.Code == code {
            fmt.Printf("%d %x %x %x\\n", e.Status, e.Name, e.Message, e.MessageIn("de"))
          } else { fmt.Println("unknown") }
        }
      }`,
    );
    expect(run("gofmt", "-l", "codes")).toBe("");
    run("go", "vet", "./...");
    return run("go", "run", ".");
  },

  async python(file, isText) {
    await generate(file, "errors.py");
    const main = `import errors, pathlib, re
assert errors.lookup(errors.USER_GONE).code == errors.USER_GONE
assert all(errors.lookup(e.code) == e for e in errors.entries()) and errors.entries()
def hexed(text): return re.sub("[\\ud800-\\udfff]", "\\ufffd", text).encode().hex()
for line in pathlib.Path("codes.txt").read_text("utf-8").split("\\n"):
    e = errors.lookup(${isText ? "line" : "int(line)"})
    print(f"{e.status} {hexed(e.name)} {hexed(e.message)} {hexed(e.message_in('de'))}" if e else "unknown")`;
    return run("python3", "-W", "error", write("main.py", main));
  },

  async java(file, isText) {
    const out = "src/main/java/com/shop/ErrorCodes.java";
    await generate(file, out);
    write(
      "Main.java",
      `import com.shop.ErrorCodes;
      class Main {
        static final Object CONSTANT = ErrorCodes.USER_GONE;
        static String hex(String text) throws Exception {
          StringBuilder hex = new StringBuilder(" ");
          for (byte b : text.replaceAll("\\\\p{Cs}", "\\ufffd").getBytes("UTF-8")) {
            hex.append(Integer.toHexString(b & 255 | 256).substring(1));
          }
          return hex.toString();
        }
        public static void main(String[] args) throws Exception {
          for (ErrorCodes.Entry e : ErrorCodes.entries()) if (ErrorCodes.lookup(e.code()).get() != e) throw new Error();
          for (String line : java.nio.file.Files.readAllLines(java.nio.file.Paths.get("codes.txt"))) {
            ErrorCodes.Entry e = ErrorCodes.lookup(${isText ? "line" : "Long.parseLong(line)"}).orElse(null);
            System.out.println(e == null ? "unknown" : e.status() + hex(e.name()) + hex(e.message()) + hex(e.messageIn("de")));
          }
        }
      }`,
    );
    const strictly = ["-Xlint:all,-options", "-Xdoclint:all,-missing", "-Werror"];
    run("javac", "--release", "8", "-encoding", "UTF-8", ...strictly, "-d", ".", out, "Main.java");
    return run("java", "-cp", ".", "Main");
  },

  async plain(file, isText) {
    await generate(file, "codes.mts", "--plain");
    await generate(file, "codes.mjs", "--plain");
    const use = `import { ErrorCode, type ErrorName, lookup } from "./codes.mjs";
      export const code: ErrorCode = ErrorCode.UserGone;
      export const name: ErrorName | undefined = lookup(code)?.name;
      // @ts-expect-error
      export const unknown: ErrorCode = 999999;`;
    expect(typeErrorsIn([resolve(write("use.mts", use))])).toEqual([]);
    const main = `import { lookup } from "./codes.mjs";
      import { readFileSync } from "node:fs";
      const hex = (text) => Buffer.from(text).toString("hex");
      console.log(readFileSync("codes.txt", "utf8").split("\\n").map(${isText ? "String" : "Number"}).map(lookup)
        .map((e) => e ? [e.status, ...[e.name, e.message, e.messages?.de ?? e.message].map(hex)].join(" ") : "unknown").join("\\n"));`;
    return run(process.execPath, write("main.mjs", main));
  },
};

const texts = [
  ...awkwardTexts,
  "C:\\users\\u000a \\u002a/ \\N{DASH} \\é",
  'Three """ quotes at the end"',
  "+build ignore",
  "//go:build ignore",
  "{@link Nope} <b> & *",
  "Zero \0, a mark \ufeff, a return \r and \u0085",
  "长".repeat(30_000),
];
const names = [
  ...awkwardNames,
  ...["class", "func", "None", "null", "_", "1st", "Code", "Entry", "Lookup", "byCode", "Final"],
  ...["NoUser", "NO_USER", "no_user", "noUser", "NO_USER_2", "Part1", "init", "ﬁle", "file"],
];

const awkward = (codeAt) => [
  { name: "UserGone", code: codeAt(0), status: 410, msg: { en: "Gone", de: "Weg" } },
  ...[
    ...texts.map((msg, index) => ({ name: `Text${index}`, msg, deprecated: msg })),
    ...names.map((name) => ({ name, msg: "Named" })),
  ].map((entry, index) => ({ ...entry, code: codeAt(index + 1), status: 400 })),
];
const many = Array.from({ length: 10_000 }, (_, index) => ({
  name: index === 0 ? "UserGone" : `Failure${index}`,
  code: `E-${index}`,
  status: 400 + (index % 100),
  msg: { en: `Failure number ${index}`, de: `Fehler Nummer ${index}` },
}));

describe.each(Object.entries(programs))("%s", (_, program) => {
  test.each([
    ["codes around zero", awkward((index) => index - 20)],
    ["codes beyond 32 bits", awkward((index) => (index % 2 ? -1 : 1) * (2 ** 52 + index))],
    ["text and number codes", awkward((index) => (index % 2 ? index : `é"\\*/${index}`))],
    ["10,000 entries", many],
    ["one entry", [{ name: "UserGone", code: 1, status: 410, msg: "Gone" }]],
  ])(
    "gives back %s",
    async (_, entries) => {
      const errors = Object.fromEntries(entries.map(({ name, ...spec }) => [name, spec]));
      write("codes.txt", [...entries.map(({ code }) => code), 999999].join("\n"));
      const isText = entries.some(({ code }) => typeof code === "string");
      const printed = await program(write("e.json", JSON.stringify({ errors })), isText);

      const hex = (text) => Buffer.from(text).toString("hex");
      const lines = entries.map(({ name, status, msg }) =>
        [status, ...[name, msg.en ?? msg, msg.de ?? msg].map(hex)].join(" "),
      );
      expect(printed.trimEnd().split("\n")).toEqual([...lines, "unknown"]);
    },
    5 * minutes,
  );
});

test(
  "Java takes its stated limit of entries, and refuses one more",
  async () => {
    const rows = Array.from({ length: 20_001 }, (_, index) => `N${index},E-${index},Text ${index}`);
    const csv = (count) => write("e.csv", ["name,code,msg", ...rows.slice(0, count)].join("\n"));
    await generate(csv(20_000), "Codes.java");
    run("javac", "Codes.java");
    expect(await errpack("generate", csv(20_001), "--out", "Codes.java")).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining("at most 20000"),
    });
  },
  5 * minutes,
);

test.each([
  ["E_LOCKED", '"E_LOCKED" 1002 "1002" null', "E_LOCKED true\n1002 true\n1002 true\n false\n"],
  [
    1001,
    '1001 "1002" "E_LOCKED" null',
    "1001 true\n1002 true\n-9223372036854775808 false\n0 false\n",
  ],
])(
  "beside the code %j, Go decodes both numbers and texts",
  async (code, sent, printed) => {
    const errors = { Locked: { code, msg: "Locked" }, Gone: { code: 1002, msg: "Gone" } };
    await generate(write("e.json", JSON.stringify({ errors })), "codes.go", "--package", "main");
    const main = `package main
      import ("encoding/json"; "fmt"; "os")
      func main() {
        for _, text := range os.Args[1:] {
          var body struct{ Code Code }
          if err := json.Unmarshal([]byte("{\\"code\\":"+text+"}"), &body); err != nil { panic(err) }
          _, ok := Lookup(body.Code)
          fmt.Println(body.Code, ok)
        }
      }`;
    expect(run("go", "run", write("main.go", main), "codes.go", ...sent.split(" "))).toBe(printed);
  },
  5 * minutes,
);

test(
  "with --ascii, javac needs no encoding",
  async () => {
    await generate(write("e.yaml", "1001: 사용자 없음"), "Codes.java", "--ascii");
    expect(run("javac", "Codes.java")).toBe("");
  },
  minutes,
);
