const data = JSON.parse(document.getElementById("data").textContent);
const main = document.querySelector("main");
const search = document.getElementById("search");

const escaped = (text) => String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const link = (route, text, style = "") => `<a class="${style}" href="#${escaped(route)}">${escaped(text)}</a>`;
const table = (rows) => `<table class="list">${rows.map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("")}</table>`;
const chips = (sections) => sections.map((section) => link(`section/${section}`, section, "chip")).join(" ");

// Sections. "§ 14 Abs. 2 RSAV" is ["§", "14", "2"], so that a section begins with the one that it lies in.
const steps = (text) => text.toLowerCase().replace(/rsav|sgb v|abs\.?|satz|nr\.?/g, " ").match(/§|[\dä-üa-z]+/g) ?? [];
const begins = (whole, start) => start.every((step, index) => whole[index] === step);
const known = Object.keys(data.sections).map((name) => ({ name, steps: steps(name), ...data.sections[name] }));

// The sections of a list such as "VB T.1.b, T.1.d, IX". Each that is not cited itself gives the nearest one above.
function named(citation) {
  let before = [];
  return [...new Set(citation.split(/[,;]|-(?=\w\.)/).flatMap((part) => {
    let own = steps(part.replace(/-.*| (Pos|Anlage|Sp)\b.*/, ""));
    if (!["fl", "vb", "äb", "§"].includes(own[0])) {
      if (before[0] === "§") own = [...before.slice(0, /abs/i.test(part) ? 2 : -1), ...own];
      else own = [before[0] ?? (/^\s*[a-t]\.\d/i.test(part) ? "vb" : /^\s*\d\./.test(part) ? "fl" : ""), ...own];
    }
    before = own;
    const above = known.filter((section) => begins(own, section.steps)).sort((a, b) => b.steps.length - a.steps.length);
    const below = own.length > 1 ? known.filter((section) => begins(section.steps, own)) : [];
    return above[0]?.steps.length === own.length || !below.length ? above.slice(0, 1) : below;
  }))];
}

function places(section) {
  const around = known.filter((other) => other !== section && begins(section.steps, other.steps)).reverse();
  const within = known.filter((other) => other !== section && begins(other.steps, section.steps));
  const computed = [section, ...within, ...around].find((each) => each.places[0][3] < 2) ?? section;
  const row = ([id, line, text]) => [link(`model/${id}/${line}`, `${data.nodes[id].name}, line ${line}`), `<code>${escaped(text)}</code>`];
  const first = computed.places.filter((place) => place[3] <= Math.max(2, computed.places[0][3]));
  const others = section.places.filter((place) => !first.includes(place));
  return (computed === section ? "" : `<p class="muted">Under ${escaped(computed.name)}:</p>`) + table(first.map(row))
    + (others.length ? `<details><summary>Also cited by checks, explanations and technique (${others.length})</summary>${table(others.map(row))}</details>` : "")
    + (within.length ? `<p>Its parts: ${chips(within.map((other) => other.name))}</p>` : "");
}

function sectionPage(section, heading = "h1") {
  const related = (name) => begins(section.steps, steps(name)) || begins(steps(name), section.steps);
  const readings = data.readings.filter((reading) => reading.sections.some(related));
  const official = section.link ? ` <small><a href="${section.link}" rel="noreferrer">official text, as now in force</a></small>` : "";
  return `<${heading}>${escaped(section.name)}${official}</${heading}>${places(section)}<h3>Our reading</h3>`
    + (readings.map((reading) => `<div class="reading"><small>${escaped(reading.title)}</small>${reading.html}</div>`).join("")
      || `<p class="muted">The manual records no doubt about this section. The lines above are how we read it.</p>`);
}

function indexPage() {
  const rows = new Map();
  for (const { name, steps } of known) {
    const law = name.match(/FL|VB|ÄB|RSAV|SGB V/)[0];
    const key = law === "FL" ? `FL ${steps.slice(1, 3).join(".")}` : steps[0] === "§" ? `§ ${steps[1]} ${law}` : `${law} ${steps[1].toUpperCase()}`;
    rows.set(key, [...(rows.get(key) ?? []), name]);
  }
  return `<h1>Sections</h1>${table([...rows].map(([key, names]) => [key, chips(names)]))}`;
}

// Columns. The cheapest way back from one to each that it rests on; a condition costs more than a value.
const number = (id, name) => data.columns.findIndex((column) => column[0] === id && column[1] === name);
const label = ([id, name]) => name === "*" ? `the rows of ${data.nodes[id].name}` : `${data.nodes[id].name}.${name}`;

function ways(start) {
  const reached = new Map();
  const byCost = [[{ at: start, byValue: true }]];
  for (let cost = 0; cost < byCost.length; cost++) {
    for (const step of byCost[cost] ?? []) {
      if (reached.has(step.at)) continue;
      reached.set(step.at, step);
      data.edges[step.at].forEach((targets, condition) => {
        for (const at of targets) {
          if (!reached.has(at)) (byCost[cost + 1 + 9 * condition] ??= []).push({ at, from: step, condition, byValue: step.byValue && !condition });
        }
      });
    }
  }
  return reached;
}

function origins(id, name) {
  const reached = [...ways(number(id, name)).values()].slice(1).filter((step) => data.columns[step.at][1] !== "*").sort((a, b) => a.at - b.at);
  const part = (title, wanted) => {
    const tables = new Map();
    for (const step of reached.filter((each) => wanted(data.columns[each.at][0]))) {
      const [own, column] = data.columns[step.at];
      const chip = link(`way/${id}/${name}/${own}/${column}`, label([own, column]), "chip");
      tables.set(own, [...(tables.get(own) ?? []), step.byValue ? `<b>${chip}</b>` : chip]);
    }
    const order = (own) => Number(!own.startsWith("eingabe.sa"));
    const rows = [...tables].sort(([a], [b]) => order(a) - order(b)).map(([own, found]) => [link(`model/${own}`, data.nodes[own].name), found.join(" ")]);
    return rows.length ? `<h3>${title}</h3>${table(rows)}` : "";
  };
  return `<h2>What ${escaped(label([id, name]))} rests on</h2><p class="muted">Bold where the value enters it; the others decide which rows count. This holds over all rows, Läufe and ways to start a run. Each opens its way.</p>`
    + part("Input", (own) => data.nodes[own].kind === "input")
    + part("Rules", (own) => own === "regel" || data.nodes[own].kind === "seed")
    + part("Through the regression", (own) => /^(regression_|kg_regression$)/.test(own));
}

function wayPage(id, name, own, column) {
  const rows = [];
  for (let step = ways(number(id, name)).get(number(own, column)); step; step = step.from) {
    const [at, field] = data.columns[step.at];
    const how = !step.from ? "" : step.condition ? "decided by" : "computed from";
    rows.unshift([how, link(`model/${at}/${field}`, label([at, field])), escaped(data.nodes[at].about)]);
  }
  return `<h1>From ${escaped(label([id, name]))} to ${escaped(label([own, column]))}</h1><p class="muted">The shortest of its ways.</p>${table(rows)}`;
}

function searchPage(text) {
  const word = text.trim().toLowerCase();
  const ids = Object.keys(data.nodes).filter((id) => data.nodes[id].name.includes(word)).sort((a, b) => data.nodes[a].name.length - data.nodes[b].name.length);
  const columns = data.columns.filter((column) => column[1] === word || label(column) === word);
  return named(text).slice(0, 12).map((section) => sectionPage(section, "h2")).join("")
    + (ids.length ? `<h2>Models and tables</h2>${table(ids.map((id) => [link(`model/${id}`, data.nodes[id].name), escaped(data.nodes[id].about)]))}` : "")
    + (columns.length ? `<h2>Columns</h2>${columns.map((column) => link(`model/${column.join("/")}`, label(column), "chip")).join(" ")}` : "")
    || "<p>No section, model or column has that name.</p>";
}

function show() {
  const [kind, ...parts] = decodeURIComponent(location.hash.slice(1)).split("/");
  const pages = {
    sections: indexPage,
    section: (name) => known.filter((section) => section.name === name).map((section) => sectionPage(section))[0] ?? searchPage(name),
    column: (id, name) => `<h1>${link(`model/${id}/${name}`, label([id, name]))}</h1>${origins(id, name)}`,
    way: wayPage,
  };
  const template = document.getElementById(parts.length ? `${kind}/${parts[0]}` : kind) ?? document.getElementById("map");
  main.innerHTML = pages[kind] ? pages[kind](...parts) : template.innerHTML;
  for (const part of main.querySelectorAll("[data-sections]")) {
    part.innerHTML = named(part.dataset.sections).map((section) => `<h2>${escaped(section.name)}</h2>${places(section)}`).join("");
  }
  for (const part of main.querySelectorAll("[data-column]")) part.innerHTML = origins(...part.dataset.column.split("/"));
  const place = kind === "model" && parts[1];
  const here = place && (/^\d+$/.test(place) ? main.querySelectorAll(".code li")[place - 1] : main.querySelector(`[data-name="${CSS.escape(place)}"]`));
  search.value = "";
  scrollTo(0, 0);
  if (here) {
    here.classList.add("here");
    here.scrollIntoView({ block: "center" });
  }
}

search.addEventListener("input", () => search.value.trim() ? (main.innerHTML = searchPage(search.value)) : show());
// A link to the page that a search has covered changes no address.
document.addEventListener("click", (event) => {
  const target = event.target.closest("a")?.getAttribute("href");
  if (target && decodeURIComponent(location.hash || "#") === target) show();
});
addEventListener("hashchange", show);
show();
