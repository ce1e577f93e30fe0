// Copying and saving, with no server.

const SHOWN_FOR = 2000;

async function copy(text, pressed) {
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A page served over plain HTTP has no clipboard API.
    const field = pressed.parentElement.appendChild(element("textarea", { class: "unseen", readonly: "" }, text));
    field.select();
    copied = document.execCommand("copy");
    field.remove();
    pressed.focus();
  }
  if (!copied) {
    prompt("This browser does not let the page copy. Copy it from here:", text);
    return;
  }
  pressed.dataset.label ??= pressed.textContent;
  pressed.textContent = byId("announcement").textContent = "Copied";
  setTimeout(() => {
    pressed.textContent = pressed.dataset.label;
    byId("announcement").textContent = "";
  }, SHOWN_FOR);
}

function save(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A cell as as_csv.py and tables.py write it, so that no spreadsheet runs it. A test compares the two. */
function csvCell(value) {
  let text = Array.isArray(value) ? value.join("; ") : String(value ?? "");
  const { longestCell } = report.csv;
  if (text.length > longestCell && [...text].length > longestCell)
    text = `${[...text].slice(0, longestCell).join("")}…`;
  text = text.replace(/\r\n?/g, "\n").replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, "\ufffd");
  if (/^(\t|\s*[=+\-@＝＋－＠])/.test(text) && !/^[+-]?[0-9][0-9,]*(\.[0-9]+)?$/.test(text)) text = `'${text}`;
  return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function saveCsv(name, columns, records) {
  const rows = [columns, ...records.map((record) => columns.map((column) => record[column]))];
  // Excel needs the byte order mark to read UTF-8.
  save(name, "text/csv", `\ufeff${rows.map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("")}`);
}
