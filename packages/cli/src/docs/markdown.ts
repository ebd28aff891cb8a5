import { type Item, type LoadedCatalog, languagesOf, textsOf } from "../catalog.ts";
import { entity, html, markdown } from "./escape.ts";
import { factsOf, isWebAddress } from "./facts.ts";
import { anchorsIn, groupsOf } from "./groups.ts";

interface Column {
  readonly heading: string;
  /** The cell, in Markdown. */
  readonly cell: (item: Item) => string;
}

/** The error reference as Markdown: a table for each group. */
export function markdownPage(catalog: LoadedCatalog, title: string): string {
  const columns = columnsOf(catalog);
  const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const sections = groupsOf(catalog).flatMap(({ title, pattern, items }) => {
    const used = columns.filter(({ cell }) => items.some((item) => cell(item) !== ""));
    return [
      "",
      `## ${markdown(pattern ? `${title} (${pattern})` : title)}`,
      "",
      row(used.map(({ heading }) => heading)),
      row(used.map(() => "---")),
      ...items.map((item) => row(used.map(({ cell }) => cell(item)))),
    ];
  });
  const banner = "<!-- This file is generated, do not edit. Run `errpack docs` again. -->";
  return [banner, "", `# ${markdown(title)}`, ...sections, ""].join("\n");
}

function columnsOf(catalog: LoadedCatalog): Column[] {
  const anchorsOf = anchorsIn(catalog);
  const anchor = (id: string): string => `<a id="${html(id).replace(/[|\\\n`{]/g, entity)}"></a>`;
  const messages = [undefined, ...languagesOf(catalog)].map(
    (language): Column => ({
      heading: language ? `Message (${language})` : "Message",
      cell: ({ entry }) => markdown(textsOf(entry).find(([tag]) => tag === language)?.[1] ?? ""),
    }),
  );
  return [
    {
      heading: "Code",
      cell: (item) => anchorsOf(item).map(anchor).join("") + markdown(String(item.entry.code)),
    },
    { heading: "Name", cell: ({ entry }) => markdown(entry.name) },
    { heading: "Status", cell: ({ entry }) => String(entry.status) },
    ...messages,
    { heading: "Title", cell: ({ entry }) => markdown(entry.title ?? "") },
    {
      heading: "Deprecated",
      cell: ({ entry: { deprecated } }) =>
        deprecated === true ? "yes" : markdown(deprecated || ""),
    },
    // The catalog's template leads to this very page, so only an entry's own address is shown.
    { heading: "Reference", cell: ({ spec }) => link(spec.reference ?? "") },
    {
      heading: "Notes",
      cell: (item) =>
        factsOf(item)
          .map(([label, text]) => markdown(`${label}: ${text}`))
          .join("<br>"),
    },
  ];
}

function link(reference: string): string {
  const isPlain = isWebAddress(reference) && /^[\w\-.~:/?#@!&'()*+,;=%]+$/.test(reference);
  return isPlain ? `<${reference}>` : markdown(reference);
}
