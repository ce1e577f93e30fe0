"use strict";

// Only so many rows are in the page at first, and so many more at each request, which keeps it quick.
const FIRST_ROWS = 100;
const MORE_ROWS = 500;
const STANDINGS = {
  conflict: ["Conflicts", "The file contradicts itself"],
  caution: ["Cautions", "A source or part is stricter"],
  unreadable: ["Unreadable", "The file could not be read"],
  unknown: ["Gaps", "No licence, or no plain answer"],
  clear: ["Clear", "A plain yes or no for both uses"],
};
const BANDS = { open: "both uses allowed", limited: "a use not allowed", conflict: "conflict", unknown: "unknown" };
const EVIDENCE = {
  target: "the licence’s target",
  link: "a link in the statement",
  prose: "the words of the statement",
  configured: "the default licence that was configured; the file is silent",
};
const FILTERS = ["standing", "label", "commercial", "derivatives"];

const byId = (id) => document.getElementById(id);
const number = (value) => value.toLocaleString("en");
const fields = byId("filters").elements;
const table = document.querySelector("table");
const documents = unpack(JSON.parse(byId("data").textContent));
let matching = [];

/** Strings become text nodes, so nothing that a file says is ever read as markup. */
function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.append(...children.filter(Boolean));
  return made;
}

function unpack(data) {
  const record = (keys, packed) => {
    const unpacked = {};
    keys.forEach((key, index) => (unpacked[key] = data.values[packed[index]]));
    return unpacked;
  };
  return data.documents.map(([own, ...related]) =>
    Object.assign(record(data.documentKeys, own), { related: related.map((each) => record(data.relatedKeys, each)) }),
  );
}

function grouped(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(row);
  }
  return groups;
}

// ---- The overview ----

function filterButton(field, value, ...children) {
  const button = element("button", { type: "button", "data-field": field, value }, ...children);
  button.addEventListener("click", () => {
    fields[field].value = fields[field].value === value ? "" : value;
    refresh();
  });
  return button;
}

function drawStandings() {
  const groups = grouped(documents, (row) => row.standing);
  for (const [standing, [name, meaning]] of Object.entries(STANDINGS)) {
    const count = groups.get(standing)?.length ?? 0;
    const words = element("span", {}, element("strong", {}, name), element("small", {}, meaning));
    const button = filterButton("standing", standing, words, element("span", { class: "number" }, number(count)));
    button.disabled = count === 0;
    byId("standings").append(element("li", { class: standing }, button));
  }
}

function bandOf(row) {
  const answers = [row.commercial, row.derivatives];
  if (row.conflict) return "conflict";
  return answers.includes("no") ? "limited" : answers.includes("unknown") ? "unknown" : "open";
}

function bar(rows, most) {
  const bands = grouped(rows, bandOf);
  const present = Object.keys(BANDS).filter((band) => bands.has(band));
  const spoken = present.map((band) => `${BANDS[band]}: ${number(bands.get(band).length)}`).join("; ");
  const pieces = present.map((band) => {
    const piece = element("span", { class: band });
    piece.style.width = `${(100 * bands.get(band).length) / most}%`;
    return piece;
  });
  return element("span", { class: "bar", role: "img", "aria-label": spoken, title: spoken }, ...pieces);
}

function drawChart() {
  const groups = [...grouped(documents, (row) => row.label)].sort((a, b) => b[1].length - a[1].length);
  for (const [label, rows] of groups) {
    const count = element("span", { class: "number" }, number(rows.length));
    const button = filterButton("label", label, element("span", {}, label), bar(rows, groups[0][1].length), count);
    byId("chart").append(element("li", {}, button));
    fields.label.add(new Option(label));
  }
  for (const band of Object.keys(BANDS)) byId("legend").append(element("li", { class: band }, BANDS[band]));
}

// ---- The rows ----

function licences(terms) {
  const links = terms.licences.map((name, index) => {
    const href = terms.licence_iris[index];
    // tei2rdf's own IRIs are names, and lead to no page.
    const resolves = /^https?:\/\/(?!w3id\.org\/tei2rdf\/)/.test(href);
    return resolves ? element("a", { href, rel: "noreferrer" }, name) : name;
  });
  if (terms.licence_iris.length > links.length) links.push("(unrecognised)");
  return links.length ? links.flatMap((link, index) => (index ? [" + ", link] : [link])) : [terms.label];
}

function answer(verdict, heading) {
  return element("td", { "data-heading": heading }, element("span", { class: `answer ${verdict}` }, verdict));
}

function note(tone, heading, text) {
  return text && element("p", { class: `note ${tone}` }, element("strong", {}, `${heading}: `), element("bdi", {}, text));
}

function quotation(text) {
  return text && element("blockquote", { dir: "auto" }, text);
}

function relatedEntry(each) {
  const named = each.licence_iris.length ? licences(each) : ["no licence"];
  const status = each.status && `, status ${each.status}`;
  const title = element("strong", {}, element("bdi", {}, each.title || "(untitled)"));
  return [each.relation, element("div", {}, title, ": ", ...named, status, quotation(each.wording))];
}

function details(row) {
  const entries = [
    ["wording", quotation(row.wording)],
    ["evidence", EVIDENCE[row.evidence]],
    ["status", row.status],
    ["credit line", row.credit && element("bdi", { class: "credit" }, row.credit)],
    ...row.related.map(relatedEntry),
    row.document ? ["IRI", row.document] : ["file", row.name],
  ];
  const list = element("dl", {});
  for (const [term, value] of entries) if (value) list.append(element("dt", {}, term), element("dd", {}, value));
  return list;
}

function drawRow(row) {
  const title = element(
    "button",
    { type: "button", class: "title", "aria-expanded": false },
    element("bdi", {}, row.title || row.name),
  );
  const copy = row.credit && element("button", { type: "button", "aria-label": `Copy the credit line of ${row.name}` }, "Copy");
  const main = element(
    "tr",
    { class: "main" },
    element("th", { scope: "row" }, title, row.title && element("small", {}, element("bdi", {}, row.name))),
    element("td", {}, ...licences(row), element("small", {}, row.conditions.join(", "))),
    answer(row.commercial, "Commercial use"),
    answer(row.derivatives, "Derivatives"),
    element("td", { class: "action" }, copy),
  );
  const why = row.conflict ? ["conflict", "Conflict"] : row.document ? ["unknown", "Why"] : ["unreadable", "Why"];
  const notes = element("td", { colspan: 5 }, note(...why, row.reason), note("caution", "Caution", row.caution));
  const below = element("tr", { class: "notes" }, notes);
  const expand = (open) => {
    notes.querySelector("dl")?.remove();
    if (open) notes.append(details(row));
    title.setAttribute("aria-expanded", open);
    below.hidden = !notes.firstChild;
  };
  expand(false);
  title.addEventListener("click", () => expand(!notes.querySelector("dl")));
  if (copy) {
    copy.addEventListener("click", () =>
      copyCredit(row.credit, copy, () => {
        expand(true);
        return notes.querySelector(".credit");
      }),
    );
  }
  return element("tbody", { class: row.standing }, main, below);
}

async function copyCredit(text, button, reveal) {
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A page served over plain HTTP has no clipboard API. At worst the line is left selected.
    getSelection().selectAllChildren(reveal());
    copied = document.execCommand("copy");
  }
  button.textContent = copied ? "Copied" : "Selected";
  byId("announcement").textContent = copied ? "Credit line copied." : "Credit line selected; copy it with the keyboard.";
  setTimeout(() => {
    button.textContent = "Copy";
    byId("announcement").textContent = "";
  }, 2000);
}

// ---- Filtering ----

/** Lower case and without accents, so that "muller" finds "Müller". */
function folded(text) {
  return text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
}

function searchText(row) {
  const of = (terms) => [terms.title, terms.label, terms.wording];
  const own = [row.name, row.reason, row.caution, row.credit, ...row.conditions, ...of(row)];
  return (row.searchText ??= folded([...own, ...row.related.flatMap(of)].join("\n")));
}

function refresh() {
  const wanted = FILTERS.map((key) => [key, fields[key].value]).filter(([, value]) => value);
  const words = folded(fields.words.value).split(/\s+/).filter(Boolean);
  matching = documents.filter(
    (row) => wanted.every(([key, value]) => row[key] === value) && words.every((word) => searchText(row).includes(word)),
  );
  const order = fields.order.value;
  if (order) {
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    matching.sort((a, b) => compare(a[order] || a.name, b[order] || b.name));
  }
  for (const button of document.querySelectorAll("[data-field]")) {
    button.setAttribute("aria-pressed", fields[button.dataset.field].value === button.value);
  }
  table.replaceChildren(table.tHead);
  showMore(FIRST_ROWS);
}

/** The filters in words, since a printed page does not show their controls. */
function filtersInWords() {
  const { standing, label, commercial, derivatives, words } = fields;
  const said = [
    standing.value && STANDINGS[standing.value][0].toLowerCase(),
    label.value,
    commercial.value && `commercial use ${commercial.value}`,
    derivatives.value && `derivatives ${derivatives.value}`,
    words.value.trim() && `“${words.value.trim()}”`,
  ];
  return said.filter(Boolean).join(", ");
}

function showMore(count) {
  const start = table.tBodies.length;
  table.append(...matching.slice(start, start + count).map(drawRow));
  const left = matching.length - table.tBodies.length;
  const filters = filtersInWords();
  const total = `${number(documents.length)} ${documents.length === 1 ? "document" : "documents"}`;
  const which = filters ? `${number(matching.length)} of ${total} (${filters})` : total;
  byId("count").textContent = left ? `${which}; the first ${number(table.tBodies.length)} are shown.` : `${which}.`;
  byId("more").textContent = `Show ${number(Math.min(left, MORE_ROWS))} more`;
  byId("more").hidden = left === 0;
  table.hidden = matching.length === 0;
}

drawStandings();
drawChart();
for (const verdict of ["yes", "no", "conflict", "unknown"]) {
  fields.commercial.add(new Option(verdict));
  fields.derivatives.add(new Option(verdict));
}
byId("filters").addEventListener("input", refresh);
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("clear").addEventListener("click", () => {
  for (const key of [...FILTERS, "words"]) fields[key].value = "";
  refresh();
});
byId("more").addEventListener("click", () => {
  const next = table.tBodies.length;
  showMore(MORE_ROWS);
  table.tBodies[next].querySelector("button").focus();
});
refresh();
document.querySelector("main").hidden = false;
