const main = document.querySelector("main");
const search = document.getElementById("search");

const escaped = (text) => String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const link = (route, text, style = "") => `<a class="${style}" href="#${escaped(route)}">${escaped(text)}</a>`;
const table = (rows) => `<table class="list">${rows.map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("")}</table>`;
const chips = (sections) => sections.map((section) => link(`section/${section}`, section, "chip")).join(" ");

// Sections
const known = Object.keys(data.sections);
const rowsAround = (name) => data.coverage.filter((row) => row.names.some((each) => liesIn(name, each))).slice(-1);
const rowsWithin = (name) => data.coverage.filter((row) => row.names.some((each) => liesIn(each, name)));

function named(text) {
  return [...new Set(citations(text).flatMap((citation) => {
    const [first, last] = citation.split(" to ");
    if (!last) return [first];
    const [from, to] = [first, last].map((end) => (rowsWithin(end).length ? rowsWithin(end) : rowsAround(end)).map((row) => data.coverage.indexOf(row)));
    return [first, ...data.coverage.slice(from[0] + 1, to.at(-1) ?? 0).flatMap((row) => row.names), last];
  }))];
}

function places(name) {
  const of = (each) => data.sections[each]?.places ?? [];
  const around = known.filter((other) => other !== name && liesIn(name, other) && rowsAround(other).length).reverse();
  const within = known.filter((other) => other !== name && liesIn(other, name));
  const computed = [name, ...within, ...around].find((each) => of(each)[0]?.[3] < 2) ?? name;
  const row = ([id, line, text]) => [link(`model/${id}/${line}`, `${data.nodes[id].name}, line ${line}`), `<code>${escaped(text)}</code>`];
  const first = of(computed).filter((place) => place[3] <= Math.max(2, of(computed)[0][3]));
  const others = of(name).filter((place) => !first.includes(place));
  return (computed === name ? "" : `<p class="muted">Under ${escaped(computed)}:</p>`) + table(first.map(row))
    + (others.length ? `<details><summary>Also cited by checks, explanations and technique (${others.length})</summary>${table(others.map(row))}</details>` : "")
    + (within.length ? `<p>Its parts: ${chips(within)}</p>` : "");
}

function sectionPage(name, heading = "h1") {
  const [own] = rowsAround(name);
  const rows = own ? [own] : rowsWithin(name);
  const nearest = known.filter((other) => liesIn(name, other)).sort((a, b) => b.length - a.length)[0];
  const official = rows.length && data.sections[nearest ?? rows[0].names[0]].link;
  const title = `<${heading}>${escaped(name)}${official ? ` <small><a href="${official}" rel="noreferrer">official text, as now in force</a></small>` : ""}</${heading}>`;
  const cited = known.some((other) => liesIn(other, name));
  if (!rows.length || (!cited && name.includes("Abs.") && !nearest.includes("Abs."))) {
    return `<${heading}>${escaped(name)}</${heading}><p class="unknown">We know of no such section in the texts that morbirsa implements.${nearest ? ` The nearest is ${chips([nearest])}.` : ""}</p>`;
  }
  const status = table(rows.map((row) => [escaped(row.title), `<b>${escaped(row.status)}</b>: ${escaped(row.subject)}. ${escaped(row.note)}`]));
  if (rows.every((row) => !["computed", "in part"].includes(row.status))) return `${title}<div class="status">${status}</div>`;
  const also = (own?.also.split("; ") ?? []).filter(Boolean).map((each) => {
    const id = each.replace(/^seed (.*)/, "$1.csv").replace(/.*\//, "");
    return data.nodes[id] ? link(`model/${id}`, each) : citations(each).length ? link(`search/${each}`, each, "chip") : escaped(each);
  });
  const readings = data.readings.filter((reading) => reading.sections.some((each) => liesIn(name, each) || liesIn(each, name)));
  return `${title}<div class="status">${status}</div>`
    + (cited ? "" : `<p class="muted">No line cites this part by itself, so we cannot tell whether it exists.</p>`) + places(name)
    + (also.length ? `<p>Computed also by: ${also.join(", ")}</p>` : "") + "<h3>Our reading</h3>"
    + (readings.map((reading) => `<div class="reading"><small>${escaped(reading.title)}</small>${reading.html}</div>`).join("")
      || `<p class="muted">The manual records no doubt about this section.</p>`);
}

const indexPage = () => "<h1>Sections</h1>"
  + table(data.coverage.map((row) => [link(`search/${row.title}`, row.title), escaped(row.subject), escaped(row.status)]));

// Search: the sections that the text cites, and what has all its words
const plain = (text) => text.toLowerCase().replace(/[äöü]/g, (letter) => `${letter.normalize("NFD")[0]}e`).replace(/ß/g, "ss").replace(/_/g, " ");
const MOST = 25;

function searchPage(text) {
  const sections = known.includes(text) ? [text] : named(tidied(text));
  const words = plain(text).split(/\s+/).filter(Boolean);
  const hasAll = (text) => words.every((word) => plain(text).includes(word));
  const found = sections.length ? [] : data.search.filter(([, , name, about]) => hasAll(`${name} ${about}`));
  const lists = [...new Set(found.map(([kind]) => kind))].map((kind) => {
    const own = found.filter((entry) => entry[0] === kind).sort((a, b) => hasAll(b[2]) - hasAll(a[2]) || a[2].length - b[2].length);
    const rows = (some) => table(some.map(([, route, name, about]) => [link(route, name), escaped(about)]));
    return `<h2>${kind}</h2>${rows(own.slice(0, MOST))}`
      + (own.length > MOST ? `<details><summary>${own.length - MOST} more</summary>${rows(own.slice(MOST, 500))}</details>` : "");
  });
  return `<h1>Search: ${escaped(text)}</h1>`
    + (sections.slice(0, MOST).map((name) => sectionPage(name, "h2")).join("") + lists.join("") || "<p>Nothing has these words.</p>");
}

// Pages. Each has an address, and the history keeps where it was scrolled to and what was unfolded.
function address() {
  try {
    return decodeURIComponent(location.hash.slice(1)).split("/");
  } catch {
    return [location.hash];
  }
}

function page(kind, parts) {
  const made = new Map(Object.entries({
    sections: indexPage,
    section: (name) => name && sectionPage(name),
    search: (...text) => searchPage(text.join("/")),
    column: (id, name) => number(id, name) >= 0 && `<h1>Column graph: ${link(`model/${id}/${name}`, label([id, name]))}</h1>${origins(id, name)}`,
    way: wayPage,
  }));
  if (made.has(kind)) return made.get(kind)(...parts);
  return document.querySelector(`template#${CSS.escape(parts.length ? `${kind}/${parts[0]}` : kind || "map")}`)?.innerHTML;
}

function show() {
  const [kind, ...parts] = address();
  main.innerHTML = page(kind, parts)
    || `<h1>No such page</h1><p>This site has no page <code>${escaped([kind, ...parts].join("/"))}</code>. Search for it, or start from the ${link("", "map")}.</p>`;
  document.title = `${main.querySelector("h1").textContent} · morbirsa`;
  if (document.activeElement !== search || kind !== "search") search.value = kind === "search" ? parts.join("/") : "";
  const place = kind === "model" && parts[1];
  const here = place && (/^\d+$/.test(place) ? main.querySelectorAll(".code li")[place - 1] : main.querySelector(`[data-name="${CSS.escape(place)}"]`));
  if (here) here.classList.add("here");
  main.querySelectorAll("details").forEach((each, index) => (each.open = history.state?.open[index]));
  if (here && !history.state) here.scrollIntoView({ block: "center" });
  else scrollTo(0, history.state?.top ?? 0);
}

const remember = () => history.replaceState({ top: scrollY, open: [...main.querySelectorAll("details")].map((each) => each.open) }, "");
history.scrollRestoration = "manual";
document.addEventListener("click", (event) => event.target.closest("a") && remember());
search.addEventListener("input", () => {
  const searching = address()[0] === "search";
  if (!searching) remember();
  history[searching ? "replaceState" : "pushState"](null, "", `#search/${encodeURIComponent(search.value)}`);
  show();
});
addEventListener("hashchange", () => {
  search.blur();
  show();
});
show();
