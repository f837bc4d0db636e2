"use strict";
const PAGE_SIZE = 100;

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function format(value, isShare) {
  if (typeof value !== "number") return value ?? "-";
  if (isShare) return (100 * value).toFixed(1);
  const size = Math.abs(value);
  if (size < 1e9 && (Number.isInteger(value) || size >= 1000)) return value.toFixed(0);
  if (size >= 1e-3 && Number(value.toPrecision(4)) === value) return String(value);
  return size < 1e-3 ? value.toExponential(3) : value.toPrecision(4);
}

// An estimate comes as a pair, with its half-width.
const figure = (cell) => (Array.isArray(cell) ? cell[0] : cell);

const collator = new Intl.Collator("en", { numeric: true });

// Empty cells sort below numbers, and words such as "inf" above them.
function compare(a, b) {
  const rank = (value) => (value === null ? 0 : typeof value === "number" ? 1 : 2);
  return rank(a) - rank(b) || (rank(a) === 2 ? collator.compare(a, b) : a - b);
}

function buildTable(host) {
  const { headings, rows } = JSON.parse(host.querySelector("script").textContent);
  const filter = add(host, "input");
  Object.assign(filter, { type: "search", placeholder: "Filter", hidden: rows.length <= 20 });
  filter.setAttribute("aria-label", "Filter rows");
  const table = add(host, "table");
  const head = add(add(table, "thead"), "tr");
  const body = add(table, "tbody");
  const more = add(host, "button");
  more.className = "more";
  let limit = PAGE_SIZE;

  function draw() {
    const wanted = filter.value.toLowerCase();
    const matches = (cell, column) =>
      (column === 0 || typeof cell === "string") && String(cell).toLowerCase().includes(wanted);
    const matching = wanted ? rows.filter((row) => row.some(matches)) : rows;
    body.replaceChildren();
    for (const row of matching.slice(0, limit)) {
      const line = add(body, "tr");
      row.forEach((cell, column) => {
        const isShare = headings[column].endsWith("%");
        const shown = add(line, "td", format(figure(cell), isShare));
        if (Array.isArray(cell)) add(shown, "small", "± " + format(cell[1], isShare));
      });
    }
    more.hidden = matching.length <= limit;
    more.textContent = `Show more (${limit} of ${matching.length})`;
  }

  headings.forEach((heading, column) => {
    const cell = add(head, "th");
    add(cell, "button", heading).onclick = () => {
      const before = cell.getAttribute("aria-sort");
      const ascending = before ? before === "descending" : column === 0;
      for (const other of head.children) other.removeAttribute("aria-sort");
      cell.setAttribute("aria-sort", ascending ? "ascending" : "descending");
      rows.sort((a, b) => (ascending ? 1 : -1) * compare(figure(a[column]), figure(b[column])));
      draw();
    };
  });
  filter.oninput = draw;
  more.onclick = () => {
    limit *= 2;
    draw();
  };
  draw();
}

document.querySelectorAll(".table").forEach(buildTable);
