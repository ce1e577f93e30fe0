// The form in which a person rules on a wording, and the rulings file that comes of it.

const STORAGE_KEY = `tei2rdf rulings ${location.pathname}`;
// A second file must not take the place of the one that this report was made with.
const RULINGS_FILE = wordings.some((wording) => wording.isRuled) ? "more-rulings.toml" : "rulings.toml";

/** By wording id. They outlast a reload, unless the report's own answer has changed since. */
const drafts = storedDrafts();

function answerNow(wording) {
  return JSON.stringify([wording.label, wording.commercial, wording.derivatives, wording.reason]);
}

function storedDrafts() {
  try {
    const stored = new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY)));
    const current = wordings.filter((wording) => stored.get(wording.wording_id)?.madeFor === answerNow(wording));
    return new Map(current.map(({ wording_id: id }) => [id, stored.get(id)]));
  } catch {
    return new Map();
  }
}

function keepDraft(wording, draft) {
  if (draft) drafts.set(wording.wording_id, { ...draft, madeFor: answerNow(wording) });
  else drafts.delete(wording.wording_id);
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...drafts]));
  } catch {
    // Where storage is switched off, drafts last as long as the page.
  }
  drawDrafts();
}

/** A form starts from what is known, so that no answer is lost by accident. A licence in doubt is not chosen. */
function firstDraft(wording) {
  const { isRuled } = wording;
  const known = (answer) => (isRuled || answer === "yes" || answer === "no" ? answer : "");
  return {
    licence: isRuled ? wording.licences.join(" + ") : "",
    commercial: known(wording.commercial),
    derivatives: known(wording.derivatives),
    note: wording.ruling ?? "",
  };
}

const licencesOf = (draft) => (draft.licence ? draft.licence.split(" + ") : []);
const decides = (draft) => Boolean(draft.licence || draft.commercial || draft.derivatives);
const saidBy = (draft, use) =>
  new Set(licencesOf(draft).map((name) => report.licences[name]?.[use] ?? "as the licence says"));

/** What tei2rdf would refuse in the ruling (see rights/rulings/reading.py), or nothing. */
function faultIn(draft) {
  for (const [use, name] of Object.entries(USES)) {
    const said = saidBy(draft, use);
    if (draft[use] === "yes" && said.size === 1 && said.has("no")) {
      return `${name}: ${draft.licence} rules it out. If the holder has given wider permission, choose none.`;
    }
    if (!draft[use] && said.has("yes") && said.has("no")) return `${name}: the licences differ, so choose an answer.`;
  }
  return "";
}

function outcomeOf(wording, draft) {
  const unanswered = (use) => (!draft.licence && !wording.isRuled && wording[use] === "no" ? "no" : "unknown");
  const answer = (use) => draft[use] || (saidBy(draft, use).size === 1 ? [...saidBy(draft, use)][0] : unanswered(use));
  return Object.entries(USES)
    .map(([use, name]) => `${name.toLowerCase()} ${answer(use)}`)
    .join(", ");
}

function asToml(wording, draft) {
  // TOML has JSON's escapes, but takes neither DEL nor half a surrogate pair.
  const quoted = (text) => JSON.stringify(text.replace(/[\x7f\p{Surrogate}]/gu, "\ufffd"));
  const words = (wording.wording || wording.unread.join(" ") || wording.reason || wording.label).replace(
    /[\s\p{C}]+/gu,
    " ",
  );
  const lines = [
    `# ${[...words].slice(0, 100).join("")}${[...words].length > 100 ? "…" : ""}`,
    "[[ruling]]",
    `wording = ${quoted(wording.wording_id)}`,
    draft.licence && `licences = [${licencesOf(draft).map(quoted).join(", ")}]`,
    ...["commercial", "derivatives", "note"].map((key) => draft[key].trim() && `${key} = ${quoted(draft[key].trim())}`),
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

function rulingForm(wording, onDiscard) {
  const draft = { ...firstDraft(wording), ...drafts.get(wording.wording_id) };
  const twice = (value) => [value, value];
  const select = (name, options) => fillSelect(element("select", { name }), options, draft[name]);
  const licences = new Set(
    [wording.licences.join(" + "), ...wording.licences, ...Object.keys(report.licences)].filter(Boolean),
  );
  const answers = [["", "as the licence says"], ...["yes", "no", "unknown"].map(twice)];
  const noteField = element("input", {
    name: "note",
    value: draft.note,
    placeholder: "Who decided, when, and on what ground",
  });
  const outcome = element("p", { role: "status" });
  const text = element("pre", {});
  const copyButton = button({}, (pressed) => copy(text.textContent, pressed), "Copy this ruling");
  const form = element(
    "form",
    { class: "ruling", autocomplete: "off", "aria-label": "Ruling" },
    element(
      "div",
      { class: "fields" },
      element("label", {}, "Licence granted", select("licence", [["", "none chosen"], ...[...licences].map(twice)])),
      ...Object.entries(USES).map(([use, name]) => element("label", {}, name, select(use, answers))),
      element("label", { class: "wide" }, "Note (published with the answer)", noteField),
    ),
    wording.isRuled &&
      element("p", {}, "This wording has a ruling. Take that one out of your file when you put this one in."),
    wording.licence_iris.length > 0 &&
      element("p", {}, `If you choose no licence, the conditions of ${wording.label} still hold.`),
    !wording.wording &&
      element("p", {}, "A ruling here holds for every file that says as little, now and in later runs."),
    outcome,
    text,
    copyButton,
    button({}, onDiscard, "Discard"),
  );
  const show = () => {
    const fault = faultIn(draft);
    const isReady = drafts.has(wording.wording_id) && decides(draft) && !fault;
    outcome.className = fault ? "fault" : "quiet";
    outcome.textContent = isReady
      ? `For ${counted(wording.documents, "document")}, this wording will mean: ${outcomeOf(wording, draft)}.`
      : fault || "Choose a licence, or answer for each use. Nothing is decided until you do.";
    text.textContent = isReady ? asToml(wording, draft) : "";
    copyButton.disabled = !isReady;
  };
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    draft[target.name] = target.value;
    keepDraft(wording, draft);
    show();
  });
  show();
  return form;
}

function draftedWordings() {
  return wordings.filter(({ wording_id: id }) => drafts.has(id) && decides(drafts.get(id)));
}

function readyWordings() {
  return draftedWordings().filter((wording) => !faultIn(drafts.get(wording.wording_id)));
}

function rulingsFile() {
  return readyWordings()
    .map((wording) => asToml(wording, drafts.get(wording.wording_id)))
    .join("\n");
}

function drawDrafts() {
  const ready = readyWordings();
  const faulty = draftedWordings().length - ready.length;
  const reached = new Set(ready.flatMap((wording) => wording.rows)).size;
  byId("drafts").hidden = ready.length === 0;
  byId("drafts-count").replaceChildren(
    element("strong", {}, `${counted(ready.length, "ruling")} for ${counted(reached, "document")}`),
    faulty ? `; ${number(faulty)} with a fault left out` : "",
    element("small", {}, "Save, then run tei2rdf again with ", element("code", {}, `--rulings ${RULINGS_FILE}`)),
  );
}

byId("copy-rulings").addEventListener("click", ({ target }) => copy(rulingsFile(), target));
byId("save-rulings").addEventListener("click", () => save(RULINGS_FILE, "application/toml", rulingsFile()));
