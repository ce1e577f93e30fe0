// The view with a card for each wording.

function wordingHeader(wording, shown) {
  const sources = wording.stated_for.filter((relation) => relation !== "document");
  const remarks = [
    sources.length && `said of ${wording.stated_for.map((relation) => `the ${relation}`).join(" or ")}`,
    shown < wording.documents && `${number(shown)} within the filters`,
  ];
  return element(
    "header",
    {},
    element(
      "h3",
      {},
      `${counted(wording.documents, "document")} `,
      element("span", { class: "quiet" }, remarks.filter(Boolean).join("; ")),
    ),
    element("span", {}, ...(wording.licence_iris.length ? licenceLinks(wording) : ["No licence"])),
    ...Object.entries(USES).map(([use, name]) => element("span", {}, `${name} `, badge(wording[use]))),
  );
}

function otherVariants({ variants }) {
  const summary = element("summary", {}, "As other documents have it, with their own names");
  return variants.length && element("details", {}, summary, ...variants.map((text) => quotation(text)));
}

function drawWording({ wording, shown }) {
  const id = wording.wording_id;
  const tone = wording.conflict ? "conflict" : wording.needsRuling ? "caution" : "settled";
  const card = element(
    "article",
    { class: `card wording ${tone}` },
    wordingHeader(wording, shown),
    quotation(wording.wording, wording.unread),
    otherVariants(wording),
    note("caution", "Not read", wording.unread.filter((sentence) => !wording.wording?.includes(sentence)).join(" ")),
    note("unknown", "Status", wording.status),
    reasonNote(wording),
    note(
      "caution",
      "Caution",
      wording.withheld && `${number(wording.withheld)} withheld for a stricter source or part`,
    ),
    note("unknown", "Files", wording.examples.join(", ") + (wording.documents > wording.examples.length ? ", …" : "")),
  );
  if (!id) return card;
  const discard = () => {
    keepDraft(wording, null);
    card.querySelector("form").remove();
    rule.hidden = false;
    rule.focus();
  };
  const openForm = () => {
    rule.hidden = true;
    return card.appendChild(rulingForm(wording, discard));
  };
  const showDocuments = () => {
    change({ ...NO_FILTERS, view: "documents", wording: id }, { isNewStep: true });
    goToResults();
  };
  const label = wording.isRuled ? "Change the ruling" : "Rule on this wording";
  const rule = button(
    { class: wording.needsRuling ? "primary" : "" },
    () => openForm().elements.licence.focus(),
    label,
  );
  card.append(element("footer", {}, rule, button({}, showDocuments, "Show its documents"), element("code", {}, id)));
  if (drafts.has(id)) openForm();
  return card;
}

const wordingsView = {
  list: byId("wordings"),
  orders: [
    ["", "Open ones first"],
    ["size", "Most documents first"],
  ],
  items(rows) {
    const passing = new Set(rows);
    const items = wordings
      .filter((wording) => !state.wording || wording.wording_id === state.wording)
      .map((wording) => ({ wording, shown: wording.rows.filter((row) => passing.has(row)).length }))
      .filter(({ shown }) => shown);
    const isOpen = ({ wording }) => !state.order && wording.needsRuling;
    return items.sort((a, b) => isOpen(b) - isOpen(a) || b.shown - a.shown);
  },
  draw: drawWording,
  summary(items, ofDocuments) {
    const open = items.filter(({ wording }) => wording.needsRuling).length;
    return `${counted(items.length, "wording")}, ${number(open)} to settle, in ${ofDocuments}`;
  },
  saveCsv(items) {
    saveCsv(
      "wordings.csv",
      report.csv.wordings,
      items.map(({ wording }) => wording),
    );
  },
};
