// The twin of _citations.py, on its patterns, for what a reader types.
const matches = (name, text) => [...text.matchAll(new RegExp(data.patterns[name], "g"))].map((found) => found.slice(1));

function range(first, last, prefix) {
  const [[stem, low], [other, high]] = [first, last].map((end) => end.match(/(.*?)(\d+|\w)$/).slice(1));
  const count = (from, to) => Array.from({ length: Math.min(to - from + 1, 200) }, (_, index) => from + index);
  if (first === last) return [prefix + first];
  if (stem === other && /^\d+$/.test(low + high)) return count(+low, +high).map((number) => prefix + stem + number);
  if (stem === other && /^[a-z]+$/i.test(low + high)) return count(low.charCodeAt(0), high.charCodeAt(0)).map((code) => prefix + stem + String.fromCharCode(code));
  return [`${prefix}${first} to ${prefix}${last}`];
}

function listed(text, prefix) {
  let before = "";
  return text.split(new RegExp(data.patterns.and)).flatMap((item) => {
    const ends = item.split("-").map((end) => (before = /^[a-z]$/.test(end) && /\W[a-z]$/.test(before) ? before.slice(0, -1) + end : end))
      .filter((end) => !/^[a-z]$/.test(end));
    return ends.length ? range(ends[0], ends.at(-1), prefix) : [];
  });
}

function statutes(text, law) {
  const parts = matches("part", text).map(([word, numbers]) => ({ word, numbers, level: ["§", "Abs.", "Satz", "Nr."].indexOf(word) }));
  let within = [];
  return parts.flatMap(({ word, numbers, level }, at) => {
    within = within.filter((above) => above.level < level);
    const names = (level ? within.at(-1).names.map((name) => `${name} ${word} `) : ["§ "]).flatMap((start) => listed(numbers, start));
    within.push({ level, names });
    return parts[at + 1]?.level > level ? [] : names.map((name) => `${name} ${law ?? (name.match(/\d+/)[0] <= 27 ? "RSAV" : "SGB V")}`);
  });
}

const citations = (text) => [
  ...matches("vb", text).flatMap(([each]) => listed(each, "VB ")),
  ...matches("chapters", text).flatMap(([each]) => matches("chapter", each).flatMap(([chapter]) => listed(chapter, "VB "))),
  ...matches("fl", text).flatMap(([each]) => listed(each, "FL ")),
  ...matches("aeb", text).flatMap(([each]) => matches("point", each)
    .flatMap(([chapter, points]) => points ? listed(points, `ÄB ${chapter} Nr. `) : [`ÄB ${chapter}`])),
  ...matches("statutes", text).flatMap(([each, law]) => statutes(each, law)),
];

// "§14 abs 2 rsav" and "t.1.a" as they are printed
const tidied = (text) => text.trim().replace(/–/g, "-").replace(/§+\s*/g, "§ ").replace(/\s+/g, " ")
  .replace(/\b(abs|nr)(?:atz)?\.? ?(?=\d)/gi, (_, word) => `${word[0].toUpperCase()}${word.slice(1).toLowerCase()}. `).replace(/\bsatz\b/gi, "Satz")
  .replace(/(?:\b(?:rsav|sgb [ivx]+|fl|vb(?: [a-tvx]+\b)?)|äb [iv]+)\b|(?<![\w.])[a-t](?=\.\d)/gi, (word) => word.toUpperCase())
  .replace(/^(?=\d\.\d)/, "FL ").replace(/^(RSAV|SGB [IVX]+) (§.*)/, "$2 $1");

const steps = (name) => name.replace(/(§.*) (RSAV|SGB) ?([IVX]*)$/, "$2$3 $1").match(/[\wÄ]+/g) ?? [];
const liesIn = (name, whole) => steps(whole).every((step, index) => steps(name)[index] === step);
