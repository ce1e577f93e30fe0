// Searches and filters the index, from the data in documents.js. Without it the page is a plain list.
"use strict";
(() => {
  const STEP = 100;
  const SUGGESTIONS = 20;
  const { texts, documents: rows } = window.collection;
  const [form, list, count, more, clear, people] = ["filters", "documents", "count", "more", "clear", "people"].map(
    (id) => document.getElementById(id),
  );
  const fields = [...form.querySelectorAll("[name]")];

  // Case and accents do not count, nor do the letters that a keyboard may lack.
  const LETTERS = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", ð: "d", đ: "d", þ: "th", ς: "σ", ı: "i" };
  const fold = (text) =>
    text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replace(/[ßæœøłðđþςı]/g, (letter) => LETTERS[letter]);
  const wordsOf = (text) => fold(text).split(/[^\p{L}\p{N}]+/u).filter(Boolean);
  const folded = [];
  const foldedText = (number) => (folded[number] ??= fold(texts[number]));

  const documents = rows.map(([href, title, language, summary, licence, allows, languages, names, words, years]) => (
    { href, title, language, summary, licence, allows, languages, names, words, years }
  ));
  const searched = (each) => (each.text ??= [each.title, each.summary, ...each.names, ...each.words].map(foldedText).join("\n"));

  function counted(valuesOf) {
    const counts = new Map();
    for (const each of documents) for (const value of valuesOf(each)) counts.set(value, (counts.get(value) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]);
  }

  function offer(select, valuesOf) {
    for (const [value, number] of counted(valuesOf)) {
      select.add(new Option(`${texts[value]} (${number.toLocaleString("en")})`, texts[value]));
    }
  }

  const names = counted((each) => each.names).map(([name]) => name);
  let found = documents;
  let shown = 0;

  function matching() {
    const asked = Object.fromEntries(fields.map((field) => [field.name, field.value]));
    const words = wordsOf(asked.words);
    const name = wordsOf(asked.person);
    const named = name.length ? names.filter((each) => name.every((word) => foldedText(each).includes(word))) : [];
    people.replaceChildren(...named.slice(0, SUGGESTIONS).map((each) => new Option(texts[each])));
    const wanted = new Set(named);
    const from = asked.from === "" ? -Infinity : Number(asked.from);
    const to = asked.to === "" ? Infinity : Number(asked.to);
    const has = (values, value) => !value || values.some((each) => texts[each] === value);
    const kept = documents.filter(
      (each) =>
        has([each.licence], asked.licence) &&
        has(each.allows, asked.allows) &&
        has(each.languages, asked.language) &&
        (!name.length || each.names.some((one) => wanted.has(one))) &&
        (!(asked.from || asked.to) || each.years.some(([first, last]) => first <= to && last >= from)) &&
        words.every((word) => searched(each).includes(word)),
    );
    if (!words.length) return kept;
    // Whoever types a title or shelfmark wants that document first.
    const rank = (each) => {
      const title = (each.titleWords ??= wordsOf(texts[each.title]));
      if (words.every((word) => title.includes(word))) return title.length === words.length ? 0 : 1;
      return words.every((word) => foldedText(each.title).includes(word)) ? 2 : 3;
    };
    const ranks = [[], [], [], []];
    for (const each of kept) ranks[rank(each)].push(each);
    return ranks.flat();
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function item(each) {
    const title = element("bdi", texts[each.language] ? { lang: texts[each.language] } : {}, texts[each.title]);
    const summary = texts[each.summary] ? [element("p", {}, texts[each.summary])] : [];
    const licence = element("span", { className: "tag" }, texts[each.licence]);
    return element("li", {}, element("a", { href: each.href }, title), " ", licence, ...summary);
  }

  function showMore() {
    const items = found.slice(shown, shown + STEP).map(item);
    list.append(...items);
    shown += items.length;
    more.hidden = shown === found.length;
    more.textContent = `Show ${Math.min(STEP, found.length - shown)} more`;
    return items;
  }

  function update() {
    found = matching();
    shown = 0;
    list.replaceChildren();
    showMore();
    const filled = fields.filter((field) => field.value);
    const all = `${documents.length.toLocaleString("en")} document${documents.length === 1 ? "" : "s"}`;
    count.textContent = filled.length ? `${found.length.toLocaleString("en")} of ${all}` : all;
    clear.hidden = !filled.length;
    return new URLSearchParams(filled.map((field) => [field.name, field.value])).toString();
  }

  // The address holds the filters, so that a search can be linked to and come back to.
  function updateWithAddress() {
    const query = update();
    history.replaceState(null, "", query ? `?${query}` : location.pathname);
  }

  offer(form.elements.language, (each) => each.languages);
  offer(form.elements.licence, (each) => [each.licence]);
  offer(form.elements.allows, (each) => each.allows);
  const given = new URLSearchParams(location.search);
  for (const field of fields) {
    const value = given.get(field.name) ?? "";
    // A link that asks for what nothing here allows must not list everything.
    if (value && field.options && ![...field.options].some((option) => option.value === value)) {
      field.add(new Option(`${value} (0)`, value));
    }
    field.value = value;
  }
  form.addEventListener("input", updateWithAddress);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", (event) => {
    event.preventDefault();
    for (const field of fields) field.value = "";
    updateWithAddress();
    fields[0].focus();
  });
  more.addEventListener("click", () => showMore()[0].querySelector("a").focus());
  document.querySelector(".pager")?.remove();
  form.hidden = false;
  update();
})();
