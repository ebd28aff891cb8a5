import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { defineErrors, parseInput, problem } from "../index.ts";

const packer = problem();
function choose(offers, locale) {
  const msg = Object.fromEntries(offers.map((tag) => [tag, tag]));
  const { Bad } = defineErrors({ Bad: { status: 400, msg } });
  return packer.render(Bad(), { locale }).headers["content-language"];
}

test.each([
  // Weights
  ["en de fr", "de;q=0.5, fr;q=0.8", "fr"],
  ["en de fr", "fr, de", "fr"],
  ["en de", "DE ; Q=0.5", "de"],
  ["en de fr", "fr;q=high, de;q=0.1", "de"],
  ["en de fr", "de, fr;q=7", "de"],
  ["en de", "en;q=0", "de"],
  ["en de", "en;q=0, de;q=0", "en"],
  ["en de", "", "en"],
  // The narrowest range gives the weight
  ["en-GB en-US", "en, en-GB;q=0.1", "en-US"],
  ["en-GB de", "en, en-GB;q=0.1, de;q=0.5", "de"],
  ["de en-GB en-US", "en;q=0, en-US", "en-US"],
  ["de en", "en, en-US;q=0", "en"],
  ["de en", "en-US, en;q=0", "de"],
  // The wildcard stands for what no other range matches
  ["en de", "*", "en"],
  ["en de", "en;q=0.1, *;q=0.9", "de"],
  ["en-US de", "en;q=0.1, *", "de"],
  ["en de", "*, de", "de"],
  ["en de", "de-CH, *;q=0", "de"],
  ["de en-US", "en-GB, *;q=0.1", "en-US"],
  // Filtering and lookup
  ["en de-DE", "de, en;q=0.9", "de-DE"],
  ["en de", "de-CH-1996, en;q=0.9", "de"],
  ["de en-US en", "en-GB", "en"],
  ["de en-US en", "en", "en"],
  ["en pt-BR pt-PT", "pt", "pt-BR"],
  ["en zh-CN", "zh_CN", "zh-CN"],
  ["en fil", "fi", "en"],
  // A listed language beats a sibling region
  ["en zh-CN zh-TW", "zh-HK, zh-TW;q=0.9, en;q=0.8", "zh-TW"],
  ["en-US de", "en-GB, de;q=0.5", "de"],
  ["en-US en-AU", "en-GB, en-AU;q=0.5", "en-AU"],
  ["de en-US", "en-GB", "en-US"],
  // Scripts
  ["en zh-CN zh-TW", "zh-Hant, en;q=0.9", "zh-TW"],
  ["en zh-CN zh-TW", "zh-HK", "zh-TW"],
  ["en zh-CN zh-TW", "zh-HK, zh;q=0.9, en;q=0.8", "zh-TW"],
  ["en zh-TW zh-CN", "zh", "zh-CN"],
  ["en zh-TW zh-CN", "zh-Hans-HK", "zh-CN"],
  ["en zh-Hans zh-Hant", "zh-TW, en;q=0.9", "zh-Hant"],
  ["en zh-Hant zh-Hans", "zh-SG", "zh-Hans"],
  ["en zh zh-Hant", "zh-TW", "zh-Hant"],
  ["en zh zh-TW", "zh-Hant", "zh-TW"],
  ["en zh-CN zh-TW", "zh, zh-Hans;q=0", "zh-TW"],
  ["en zh-Hans zh-Hant", "zh, zh-Hans;q=0", "zh-Hant"],
  ["en zh-CN", "zh-Hant, en;q=0.5", "en"],
  ["en zh-CN", "zh-Hant", "zh-CN"],
  ["en sr-Cyrl sr-Latn", "sr-ME", "sr-Latn"],
])("of %s, %j gets %s", (offers, header, right) => {
  expect(choose(offers.split(" "), header)).toBe(right);
});

test("a language that heads the list by name is sent, whatever follows", () => {
  const tag = fc.constantFrom(
    ...["en", "en-GB", "en-US", "zh", "zh-CN", "zh-TW", "zh-Hans", "zh-Hant", "zh-Hant-TW", "de"],
  );
  const rest = fc.array(fc.tuple(fc.oneof(tag, fc.constant("*")), fc.constantFrom(0, 0.5, 1)));
  const holds = (offers, others) => {
    const first = offers.at(-1);
    const header = [first, ...others.map(([name, quality]) => `${name};q=${quality}`)].join();
    expect(choose(offers, header)).toBe(first);
  };
  const offers = fc.uniqueArray(tag, { minLength: 1 });
  fc.assert(fc.property(offers, rest, holds), { seed: 1, numRuns: 500 });
});

test.each([
  ["zh-Hant", /無效/],
  ["zh-HK", /無效/],
  ["zh", /无效/],
])("under Content-Language %s, Zod's issues are in that script", (language, right) => {
  const { Bad } = defineErrors({ Bad: { status: 400, msg: { en: "Bad", [language]: "錯" } } });
  expect.assertions(1);
  try {
    parseInput(z.string(), 1);
  } catch (error) {
    const body = problem({ fallbacks: { invalid: Bad } }).pack(error, { locale: language });
    expect(body.errors[0].detail).toMatch(right);
  }
});
