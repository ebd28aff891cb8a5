import jsTokens, { type Token } from "js-tokens";

/** A key, an enum member or a declaration, as the source has it. */
export interface Member {
  /** Its place among all members. */
  readonly index: number;
  readonly line: number;
  /** Empty for a computed key. */
  readonly key: string;
  /** The first number, string or `{` of its value. */
  start?: string;
  /** The comment after it on its line, else its JSDoc. */
  comment?: string;
  /** The plain comment above it, which may be the heading of a section. */
  above?: string;
  /** An earlier member with its key, whose value is lost. */
  overrides?: Member;
}

/** What running a module does not show: lines, comments and repeated keys. */
export interface Outline {
  readonly members: readonly Member[];
  readonly enums: ReadonlySet<string>;
  /** The names declared at the top level. */
  readonly declared: ReadonlySet<string>;
  /** The lines that set `module.exports`. */
  readonly exportLines: readonly number[];
  readonly tokens: number;
  /** Enum members and exports. */
  readonly declarations: number;
}

interface Scope {
  readonly isEnum: boolean;
  keys?: Map<string, Member>;
  last?: Member;
  /** Whether its last member is still being written. */
  isInValue?: boolean;
  /** What it holds, as far as that could be a computed key. */
  text: string;
}

/** Outlines TypeScript or JavaScript from its tokens. */
export function outline(source: string): Outline {
  const scanner = new Scanner();
  for (const token of jsTokens(source)) scanner.take(token);
  return scanner;
}

class Scanner implements Outline {
  readonly members: Member[] = [];
  readonly enums = new Set<string>();
  readonly declared = new Set<string>();
  readonly exportLines: number[] = [];
  tokens = 0;
  declarations = 0;
  readonly #scopes: Scope[] = [{ isEnum: false, text: "" }];
  #line = 1;
  /** The last token that was no space or comment. */
  #previous = { value: "", line: 0, key: undefined as string | undefined };
  #comments: { text: string; endLine: number }[] = [];
  #opensEnum = false;

  take({ type, value }: Token): void {
    const line = this.#line;
    for (let at = value.indexOf("\n"); at >= 0; at = value.indexOf("\n", at + 1)) this.#line++;
    if (type.endsWith("Comment")) this.#comment(value, line);
    else if (type !== "WhiteSpace" && type !== "LineTerminatorSequence")
      this.#code(type, value, line);
  }

  #comment(text: string, line: number): void {
    const { value, line: lastLine } = this.#previous;
    const owner = this.#scopes.at(-1)?.last;
    const leads = text.startsWith("/**") && /^[,{;]$/.test(value);
    if (line === lastLine && !leads) {
      if (owner) owner.comment = text;
      return;
    }
    if (this.#comments.at(-1)?.endLine !== line - 1 || text.startsWith("/*")) this.#comments = [];
    this.#comments.push({ text, endLine: this.#line });
  }

  #code(type: Token["type"], value: string, line: number): void {
    const scope = this.#scopes.at(-1) as Scope;
    const previous = this.#previous;
    let key = keyIn(type, value);
    this.tokens++;
    if (value === "export") this.declarations++;
    if (line > previous.line && !/^[:=?|(+]$|^=>$/.test(previous.value)) scope.isInValue = false;
    if (scope.text.length < 80) scope.text += value;

    if (type === "IdentifierName" && /^(?:enum|class|function|namespace)$/.test(previous.value)) {
      this.#start(scope, value, line);
      this.#opensEnum = previous.value === "enum";
      if (this.#opensEnum) this.enums.add(value);
    } else if (scope.isEnum && key !== undefined && /^[{,]$/.test(previous.value)) {
      this.#start(scope, key, line);
      this.declarations++;
    } else if (/^[:=]$/.test(value) && previous.key !== undefined && !scope.isInValue) {
      const member = this.#start(scope, previous.value === "]" ? "" : previous.key, previous.line);
      if (value === ":" && this.#scopes.length > 1) {
        scope.keys ??= new Map();
        member.overrides = scope.keys.get(previous.key);
        scope.keys.set(previous.key, member);
      }
    } else if (value === "," || value === ";") scope.isInValue = false;
    else {
      const member = this.members.at(-1);
      const isStart = value === "{" || (key !== undefined && type !== "IdentifierName");
      const isOpen = scope.isInValue || (this.#scopes.at(-2)?.isInValue && !scope.last);
      if (member && isStart && isOpen) member.start ??= key ?? value;
      if (/^[{[(]$/.test(value)) {
        this.#scopes.push({ isEnum: value === "{" && this.#opensEnum, text: "" });
        this.#opensEnum = false;
      } else if (/^[}\])]$/.test(value) && this.#scopes.length > 1) {
        this.#scopes.pop();
        if (value === "]") key = `[${scope.text}`;
      }
    }
    this.#previous = { value, line: this.#line, key };
  }

  #start(scope: Scope, key: string, line: number): Member {
    const member: Member = { index: this.members.length, line, key };
    if ((this.#comments.at(-1)?.endLine ?? -1) >= line - 1) {
      const text = this.#comments.map((comment) => comment.text).join("\n");
      member[text.startsWith("/**") ? "comment" : "above"] = text;
    }
    this.#comments = [];
    this.members.push(member);
    if (this.#scopes.length === 1) this.declared.add(key);
    if (this.#scopes.length === 1 && key === "exports") this.exportLines.push(line);
    scope.last = member;
    scope.isInValue = true;
    return member;
  }
}

/** The key or the value that a token spells. */
function keyIn(type: Token["type"], value: string): string | undefined {
  if (type === "IdentifierName") return value;
  if (type === "NumericLiteral") return String(Number(value.replaceAll("_", "")));
  const isText = type === "StringLiteral" || type === "NoSubstitutionTemplate";
  return isText ? value.slice(1, -1) : undefined;
}
