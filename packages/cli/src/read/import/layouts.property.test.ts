import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layouts } from "../../testing/layouts.ts";
import { entriesIn, errpack, useEmptyProject, write } from "../../testing/project.ts";

useEmptyProject();
const seed = Number(process.env.SEED ?? 13);
const numRuns = Number(process.env.RUNS ?? 8);

const nouns = ["User", "Order", "Token", "File", "Code", "Status", "Message", "Title", "Config"];
const states = ["Missing", "Locked", "Gone", "Limit", "Error", "Type", "Version"];
const words = [
  "user",
  "is",
  "not",
  "{id}",
  "404",
  "a,b",
  "x|y",
  '"it"',
  "<id>",
  "R&D",
  "café",
  "用户",
  "#1",
];
const spellings = [
  (noun, state) => noun + state,
  (noun, state) => `${noun}_${state}`.toUpperCase(),
];
const codings = [
  (n) => 1000 + n,
  (n) => -32000 - n,
  (n) => `A0${100 + n}`,
  (n) => `ERR-USER-${100 + n}`,
];

const entry = fc.record({
  noun: fc.constantFrom(...nouns),
  state: fc.constantFrom(...states),
  status: fc.constantFrom(400, 401, 404, 409, 500, 503),
  text: fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 4 }),
});
const catalogs = fc
  .tuple(
    fc.uniqueArray(entry, { minLength: 1, maxLength: 6, selector: (e) => e.noun + e.state }),
    fc.constantFrom(...spellings),
    fc.constantFrom(...codings),
  )
  .map(([entries, spell, code]) =>
    entries.map(({ noun, state, status, text }, index) => ({
      name: spell(noun, state),
      code: code(index * 7),
      status,
      msg: `The ${text.join(" ")}`,
    })),
  );

const damages = [
  (line, at) => line.slice(0, at),
  (line, at) => line.slice(0, at) + line.slice(at + 1),
  (line) => `${line}\n${line}`,
  ...[..."\"',:|[]{}<\n"].map((mark) => (line, at) => line.slice(0, at) + mark + line.slice(at)),
];

describe.each(Object.entries(layouts))(
  "%s",
  (_, { file, lacks = [], flags = [], write: toFile }) => {
    const expected = ({ name, code, status, msg }) => [
      name,
      {
        code: lacks.includes("code") ? name : code,
        msg,
        ...(!lacks.includes("status") && { status }),
      },
    ];

    test("reads back", () =>
      fc.assert(
        fc.asyncProperty(catalogs, async (entries) => {
          const read = await entriesIn(write(file, toFile(entries)), ...flags);
          expect(Object.entries(read)).toEqual(entries.map(expected));
        }),
        { seed, numRuns },
      ));

    test("damage to one entry is refused at its place, or leaves the others right", () =>
      fc.assert(
        fc.asyncProperty(
          catalogs,
          fc.nat(),
          fc.nat(),
          fc.constantFrom(...damages),
          async (entries, pick, at, damage) => {
            const victim = entries[pick % entries.length];
            const sound = toFile(entries);
            if (typeof sound === "string") {
              const isVictim = (line) => line.includes(victim.name) && line !== "";
              const lines = sound.split("\n");
              const index = lines.findIndex(isVictim);
              write(
                file,
                lines.with(index, damage(lines[index], at % lines[index].length)).join("\n"),
              );
            } else write(file, sound.with(at % sound.length, pick % 256));

            const { exit, stdout, stderr } = await errpack(
              "convert",
              file,
              "--to",
              "json",
              ...flags,
            );
            if (exit !== 0) {
              // Only a fault of the whole file, or of the call, has no line.
              const whole = /no entries|no catalog|must have initializer|workbook|^error: --map/m;
              if (!whole.test(stderr)) expect(stderr).toMatch(/^e\.\w+:\d+: error: /m);
              expect(stdout).toBe("");
            } else if (!stderr.includes(": warning: ")) {
              const others = entries.filter((each) => each !== victim).map(expected);
              expect(JSON.parse(stdout).errors).toMatchObject(Object.fromEntries(others));
            }
          },
        ),
        { seed, numRuns },
      ));
  },
);
