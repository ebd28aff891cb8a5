/** The script of the HTML reference: search, language and theme. It reads all it needs from the page. */
export const pageScript = String.raw`
(() => {
  const root = document.documentElement;
  const one = (selector) => document.querySelector(selector);
  const all = (selector, parent = document) => [...parent.querySelectorAll(selector)];
  const fold = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  const search = one("input");
  const picker = one("select");
  const summary = one(".summary");
  const total = summary.textContent;
  root.classList.add("live");

  // Storage throws in a sandboxed frame, and the page works without it.
  const recall = (key) => { try { return localStorage.getItem("errpack-" + key); } catch {} };
  const remember = (key, value) => { try { localStorage.setItem("errpack-" + key, value); } catch {} };

  const links = all("nav a");
  const groups = all("section").map((section, index) => ({
    section,
    link: links[index],
    entries: all("article", section).map((element) => ({
      element,
      code: fold(element.id),
      text: fold([section.querySelector(".label"), ...all(".code, h3, .status, p, dt, dd", element)]
        .map((part) => part.textContent).join("\n")),
      messages: all(".msg", element),
    })),
  }));
  const entries = groups.flatMap((group) => group.entries);

  // A message from a log has its slots filled in, so only the text around them can match.
  function isFilledIn(message, query) {
    const pieces = [...message.childNodes].filter((node) => node.nodeType === 3)
      .map((node) => fold(node.data).trim());
    let from = 0;
    return pieces.join("").length > 3 && pieces.every((piece) => {
      const at = query.indexOf(piece, from);
      from = at + piece.length;
      return at >= 0;
    });
  }

  function find(query) {
    const words = query.split(/\s+/);
    const tokens = new Set(query.split(/[^\p{L}\p{N}_.-]+/u));
    const byWords = (entry) => words.every((word) => entry.text.includes(word));
    const byCode = (entry) => tokens.has(entry.code);
    const byMessage = (entry) => entry.messages.some((message) => isFilledIn(message, query));
    for (const test of [byWords, (entry) => byCode(entry) && byMessage(entry), byMessage, byCode]) {
      const found = entries.filter(test);
      if (found.length > 0) return found;
    }
    return [];
  }

  function filter() {
    const query = fold(search.value).trim();
    const found = new Set(find(query));
    for (const { section, link, entries } of groups) {
      for (const entry of entries) entry.element.hidden = !found.has(entry);
      const count = entries.filter((entry) => found.has(entry)).length;
      section.hidden = link.hidden = count === 0;
      link.querySelector(".count").textContent = count;
    }
    summary.textContent = query ? found.size + " of " + total : total;
    one(".empty").hidden = found.size > 0;
  }

  function showLanguage(tag) {
    picker.value = tag;
    const base = (each) => each.split("-")[0];
    for (const { messages } of entries) {
      const shown = messages.find((message) => message.lang === tag)
        ?? messages.find((message) => base(message.lang) === base(tag)) ?? messages[0];
      for (const message of messages) message.hidden = message !== shown;
    }
  }

  search.addEventListener("input", () => { filter(); scrollTo(0, 0); });
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.select();
    search.focus();
  });
  // A link must land even on an entry that the search has hidden.
  addEventListener("hashchange", () => {
    const target = one(":target");
    if (!target?.closest("[hidden]")) return;
    search.value = "";
    filter();
    target.scrollIntoView();
  });

  if (picker) {
    for (const option of picker.options) {
      try {
        option.label = new Intl.DisplayNames([option.value], { type: "language" }).of(option.value);
      } catch {}
    }
    const saved = recall("language");
    if ([...picker.options].some((option) => option.value === saved)) showLanguage(saved);
    picker.addEventListener("change", () => {
      showLanguage(picker.value);
      remember("language", picker.value);
    });
  }

  if (recall("theme")) root.dataset.theme = recall("theme");
  one(".theme").addEventListener("click", () => {
    root.dataset.theme = getComputedStyle(root).colorScheme === "dark" ? "light" : "dark";
    remember("theme", root.dataset.theme);
  });
})();
`;
