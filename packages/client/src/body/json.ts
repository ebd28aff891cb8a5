/** The value that some JSON text holds; `undefined` if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether text is neither empty, nor a page, nor the start of a JSON object or array. */
export function isPlainText(text: string): boolean {
  return /^\s*[^\s<[{]/.test(text);
}
