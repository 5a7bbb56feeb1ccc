const table = document.getElementById("groups");
if (table) {
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const headings = [...table.tHead.rows[0].cells];
  const search = document.getElementById("search");

  const plain = (text) => text.toLowerCase().replaceAll("–", "-").replaceAll("ß", "ss")
    .replace(/[äöü]/g, (letter) => `${letter.normalize("NFD")[0]}e`);
  const kinds = new Set(rows.map((row) => plain(row.cells[0].textContent).replace(/\d.*/, "")));
  const filter = () => {
    const words = plain(search.value).replace(/\b([a-z]+) (\d+)\b(?!-)/g, (both, kind, number) => kinds.has(kind) ? kind + number : both)
      .split(/\s+/).filter(Boolean);
    for (const row of rows) {
      const group = plain(row.cells[0].textContent);
      const text = `${group} ${plain(row.cells[1].textContent)}`;
      // "agg" is not in "KAGG", and "HMG19" is HMG0019. Any other word may stand within a compound.
      row.hidden = !words.every((word) => !kinds.has(word.replace(/\d+$/, "")) ? text.includes(word)
        : group.startsWith(word) || group.replace(/(?<=\D)0+/, "") === word.replace(/(?<=\D)0+/, ""));
    }
    document.getElementById("count").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} groups`;
  };
  search.addEventListener("input", filter);
  filter();

  headings.forEach((heading, column) => heading.addEventListener("click", () => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const text = (row) => row.cells[column].textContent;
    const number = (row) => parseFloat(text(row).replaceAll(",", ""));
    // Empty and suppressed cells come last in either direction.
    const order = heading.classList.contains("n")
      ? (a, b) => isNaN(number(a)) - isNaN(number(b)) || sign * (number(a) - number(b)) || 0
      : (a, b) => sign * text(a).localeCompare(text(b), "en", { numeric: true });
    body.append(...[...rows].sort(order));
  }));
}

// One Kasse: its rows alone in every table, and a card of what those rows say.
const picker = document.getElementById("kasse");
const element = (tag, children, className = "") => {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
};
const figures = (source) => {
  const own = source?.querySelector(`[data-kasse="${picker.value}"]`);
  return [...own?.cells ?? []].map((cell, at) => [source.rows[0].cells[at].textContent, cell.textContent]).slice(1).filter(([name]) => name);
};
const pick = () => {
  for (const row of document.querySelectorAll("[data-kasse]")) row.hidden = !["", row.dataset.kasse].includes(picker.value);
  const ranked = document.getElementById("kassen");
  const count = [...ranked?.tBodies[0].rows ?? []].filter((row) => /\d/.test(row.cells[1].textContent)).length;
  const tiles = figures(ranked).map(([name, value]) => [name, name === "Rank" && value !== "×" ? `${value} of ${count}` : value]);
  const card = document.getElementById("card");
  card.hidden = !picker.value;
  card.replaceChildren(
    element("h2", [picker.selectedOptions[0].textContent]),
    element("div", tiles.map(([name, value]) => element("div", [name, element("strong", [value])])), "tiles"),
    element("table", figures(document.querySelector(".matrix")).map(([name, value], at) =>
      element("tr", [element("th", [name]), element("td", [value], "n")], at ? "" : "total"))),
  );
};
picker?.addEventListener("change", pick);
if (picker?.value) pick();

// What is folded is printed too.
addEventListener("beforeprint", () => {
  const folded = [...document.querySelectorAll("details:not([open])")];
  for (const each of folded) each.open = true;
  addEventListener("afterprint", () => folded.forEach((each) => (each.open = false)), { once: true });
});
