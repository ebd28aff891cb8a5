import { printable } from "../text.ts";

const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** A character as an HTML entity. */
export function entity(char: string): string {
  return entities[char] ?? `&#${char.charCodeAt(0)};`;
}

/** Text for an HTML element or a quoted attribute. */
export function html(text: string): string {
  return visible(text).replace(/[&<>"]/g, entity);
}

/** Text for a Markdown heading or table cell: no markup, link, formula or template comes of it. */
export function markdown(text: string): string {
  return (
    visible(text)
      // Site generators run {{ }} and {% %} before they read the Markdown.
      .replace(/[&<>\\]|\{(?=[{%])/g, entity)
      .replace(/[`*[\]|~$@]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)|(?<=www)\./giu, "\\$&")
      .replaceAll("\n", "<br>")
  );
}

/** Keeps line breaks and tabs, and spells out other controls. */
function visible(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(/[^\n\t]+/g, printable);
}
