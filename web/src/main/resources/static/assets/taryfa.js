// A form is sent once, however often its button is clicked. Coming back to its page makes it usable again.

document.addEventListener("submit", (event) => {
  if (event.target.hasAttribute("aria-busy")) {
    event.preventDefault();
  }
  event.target.setAttribute("aria-busy", "true");
});

window.addEventListener("pageshow", () => {
  document.querySelectorAll("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy"));
});

// On a phone, a table that would have to be scrolled sideways shows each row as a card, its cells labelled.
const PHONE = window.matchMedia("(max-width: 48rem)");

const labelCells = (table) => {
  const headings = [...table.tHead.rows[0].cells].map((cell) => cell.textContent.trim());
  for (const row of table.querySelectorAll(":scope > :is(tbody, tfoot) > tr")) {
    let column = 0;
    for (const cell of row.cells) {
      if (cell.colSpan === 1 && headings[column]) {
        cell.dataset.label = headings[column];
      }
      column += cell.colSpan;
    }
  }
};

const fitTables = () => {
  const tables = [...document.querySelectorAll("table.table")].filter((table) => table.tHead?.rows.length === 1);
  tables.forEach((table) => table.classList.remove("cards"));
  const tooWide = tables.filter((table) => PHONE.matches && table.offsetWidth > table.parentElement.clientWidth + 1);
  for (const table of tooWide) {
    labelCells(table);
    table.classList.add("cards");
  }
};

fitTables();
PHONE.addEventListener("change", fitTables);
document.addEventListener("htmx:afterSwap", fitTables);
document.addEventListener("toggle", fitTables, true);

// Where the menu slides, it starts at the current page.
const current = document.querySelector(".masthead [aria-current]");
current?.parentElement.scrollTo({ left: current.offsetLeft - current.parentElement.clientWidth / 2 });
