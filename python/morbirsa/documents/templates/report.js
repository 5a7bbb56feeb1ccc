const table = document.getElementById("groups");
if (table) {
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const headings = [...table.tHead.rows[0].cells];
  const search = document.getElementById("search");

  const filter = () => {
    const words = search.value.toLowerCase().replaceAll("–", "-").split(/\s+/).filter(Boolean);
    for (const row of rows) {
      // A word must begin a term; a number may stand anywhere.
      const text = ` ${row.cells[0].textContent} ${row.cells[1].textContent}`.toLowerCase().replaceAll("–", "-");
      row.hidden = !words.every((word) => text.includes(/^\d/.test(word) ? word : ` ${word}`));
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
