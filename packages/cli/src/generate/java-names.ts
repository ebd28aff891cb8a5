import { basename, dirname, extname, resolve, sep } from "node:path";
import { UsageError } from "../report.ts";
import type { Target } from "./language.ts";
import { packageBeside, withoutComments } from "./package-clause.ts";

const keywords = `_ abstract assert boolean break byte case catch char class const continue default
  do double else enum extends false final finally float for goto if implements import instanceof int
  interface long native new null package private protected public return short static strictfp super
  switch synchronized this throw throws transient true try void volatile while`.split(/\s+/);

// The types that the file uses, and the words that may name anything but a type.
const noClassName =
  /^(?:Deprecated|Entry|HashMap|Map|Optional|Override|Part\d+|String|permits|record|sealed|var|yield)$/;

/** The name of the public class, which Java takes from the file's. */
export function classOf({ out }: Target): string {
  const name = basename(out, extname(out));
  if (isIdentifier(name) && !noClassName.test(name)) return name;
  throw new UsageError(
    `Java names a class after its file, and ${name} will not do. Try ErrorCodes.java.`,
  );
}

/** The package: the one given, else that of the folder's files, else the path below `java/`. */
export function packageOf({ out, packageName }: Target): string | undefined {
  if (packageName !== undefined) {
    if (packageName.split(".").every(isIdentifier)) return packageName;
    throw new UsageError(`--package ${packageName} is no Java package name. Try com.example.api.`);
  }
  const declaredIn = (text: string): string | undefined =>
    /^\s*package\s+([\p{L}\p{N}_$.]+)\s*;/mu.exec(withoutComments(text))?.[1];
  return packageBeside(out, (name) => name.endsWith(".java"), declaredIn) ?? packageByPath(out);
}

/** Maven and Gradle keep sources in `src/<set>/java`. */
function packageByPath(out: string): string | undefined {
  const folders = dirname(resolve(out)).split(sep);
  const root = folders.findLastIndex(
    (name, index) => name === "java" && folders[index - 2] === "src",
  );
  const names = root < 0 ? [] : folders.slice(root + 1);
  return names.length > 0 && names.every(isIdentifier) ? names.join(".") : undefined;
}

function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name) && !keywords.includes(name);
}
