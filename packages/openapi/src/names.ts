/** Text as the key of a component; `undefined` if it has characters that a key may not. */
export function asKey(text: string | undefined): string | undefined {
  return text !== undefined && /^[a-z\d][\w.-]*$/i.test(text) ? text : undefined;
}

/** A key that is not taken yet, which it then is. */
export function claim(wanted: string, taken: Set<string>, separator = "_"): string {
  let key = wanted;
  for (let count = 2; taken.has(key); count++) key = `${wanted}${separator}${count}`;
  taken.add(key);
  return key;
}

/** Words as one name in Pascal case, with only the characters that any generator accepts. */
export function pascalCase(words: readonly string[]): string {
  return words
    .flatMap((word) =>
      word
        .normalize("NFKD")
        .replace(/\p{M}|'/gu, "")
        .split(/[^a-z\d]+/i),
    )
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

/** A method and a path as words: `get`, `users`, `by`, `id`. */
export function wordsOf({ method, path }: { method: string; path: string }): string[] {
  return [method.toLowerCase(), path.replaceAll("/:", "/by/")];
}

/** A path as OpenAPI writes it: `/users/{id}`. */
export function pathTemplate(path: string): string {
  return path.replace(/\/:([^/]+)/g, "/{$1}");
}
