/** Text as the key of a component; `undefined` if it has characters that a key may not. */
export function asKey(text: string | undefined): string | undefined {
  return text !== undefined && /^[a-z\d][\w.-]*$/i.test(text) ? text : undefined;
}

/** A key that is not taken yet, which it then is. */
export function claim(wanted: string, taken: Set<string>): string {
  let key = wanted;
  for (let count = 2; taken.has(key); count++) key = `${wanted}_${count}`;
  taken.add(key);
  return key;
}

/** A short name for some text (FNV-1a), so that a key stays the same when routes are added. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}
