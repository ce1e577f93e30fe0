// The report's documents and wordings (see page_data.py), and the page's words for their values.

const USES = { commercial: "Commercial use", derivatives: "Derivatives" };
const STANDINGS = {
  conflict: ["Conflicts", "The file contradicts itself"],
  caution: ["Cautions", "A source or part is stricter"],
  unreadable: ["Unreadable", "The file could not be read"],
  unknown: ["Gaps", "No licence, or no plain answer"],
  clear: ["Settled", "A plain yes or no for both uses"],
};
const EVIDENCE = {
  ruling: "a person’s ruling on this wording",
  target: "the licence’s target",
  link: "a link in the statement",
  prose: "the words of the statement",
  configured: "the default licence that was configured; the file is silent",
};

const report = JSON.parse(byId("data").textContent);

function unpack(keys, packed) {
  const record = {};
  keys.forEach((key, index) => (record[key] = report.values[packed[index]]));
  return record;
}

const documents = report.documents.map(([own, ...related]) => {
  const row = unpack(report.documentKeys, own);
  row.related = related.map((each) => unpack(report.relatedKeys, each));
  // As --allows sees them: a yes that a source stands against is "withheld".
  row.answers = { commercial: row.commercialUse, derivatives: row.derivativesUse };
  row.wordingIds = [];
  return row;
});

const wordings = report.wordings.map((wording) => ({
  ...wording,
  rows: wording.places.map((place) => documents[place]),
}));
for (const wording of wordings) for (const row of wording.rows) row.wordingIds.push(wording.wording_id);

/** A statement's licences, each linked to its deed. */
function licenceLinks(terms) {
  const links = terms.licences.map((name, index) => {
    const href = terms.licence_iris[index];
    // tei2rdf's own IRIs are names, and lead to no page.
    const resolves = /^https?:\/\/(?!w3id\.org\/tei2rdf\/)/.test(href);
    return resolves ? element("a", { href, rel: "noreferrer" }, name) : name;
  });
  if (terms.licence_iris.length > links.length) links.push("(unrecognised)");
  return links.length ? links.flatMap((link, index) => (index ? [" + ", link] : [link])) : [terms.label];
}

/** Why the answer is as it is: a ruling, a conflict, or what is missing. */
function reasonNote(terms, tone = "unknown") {
  if (terms.conflict) return note("conflict", "Conflict", terms.reason);
  return note(terms.evidence === "ruling" ? "ruled" : tone, "Why", terms.reason);
}
