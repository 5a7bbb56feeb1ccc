// The column graph. The cheapest way back from one to each that it rests on; a condition costs more than a value.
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
  return `<p>This is everything that any row of the column can rest on, in any Lauf. It is read from the SQL, and cannot tell one position or group from another: for that, see a position's ${link("bescheid", "Rechenweg")}.</p><p class="muted">Bold where the value enters it; the others decide which rows count. Each opens a path.</p>`
    + part("Input", (own) => data.nodes[own].kind === "input")
    + part("Rules", (own) => own === "regel" || data.nodes[own].kind === "seed")
    + part("Through the regression", (own) => /^(regression_|kg_regression$)/.test(own));
}

function wayPage(id, name, own, column) {
  if (number(id, name) < 0 || !ways(number(id, name)).has(number(own, column))) return undefined;
  const rows = [];
  for (let step = ways(number(id, name)).get(number(own, column)); step; step = step.from) {
    const [at, field] = data.columns[step.at];
    const how = !step.from ? "" : step.condition ? "decided by" : "computed from";
    rows.unshift([how, link(`model/${at}/${field}`, label([at, field])), escaped(data.nodes[at].about)]);
  }
  return `<h1>Column graph: ${escaped(label([id, name]))} back to ${escaped(label([own, column]))}</h1><p class="muted">The shortest path between the two. It shows that they are connected, not how an amount is computed.</p>${table(rows)}`;
}
