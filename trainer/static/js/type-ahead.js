// A CAD-style list under each code box. Enter or Tab takes the highlighted code.

const SHOWN = 8;
const fold = (text) => text.toUpperCase().replace(/Ω/g, "O").replace(/[\s_.-]/g, "");

// "17-b-1" and "09e01" are ways of typing 17B01 and 9E01.
function spellings(typed) {
  const folded = fold(typed);
  const parts = folded.match(/^0?(\d{1,2})([A-EO])(\d{0,2})[A-Z]?$/);
  if (!parts) return [folded];
  const [, protocol, level, number] = parts;
  return [folded, protocol + level + number.padStart(2, "0"), protocol + level + number];
}

function rank([code, label], spelled, words) {
  const folded = fold(code);
  if (spelled.includes(folded)) return 0;
  if (spelled.some((start) => folded.startsWith(start))) return 1;
  const known = `${code} ${code.replace(/([a-z])([A-Z])/g, "$1 $2")} ${label}`.toUpperCase().split(/[^\p{L}\d]+/u);
  if (words.every((word) => known.some((each) => each.startsWith(word)))) return 2;
  return folded.includes(spelled[0]) ? 3 : null;
}

function matches(codes, typed) {
  const spelled = spellings(typed);
  const words = typed.toUpperCase().split(/[^\p{L}\d]+/u).filter(Boolean);
  if (!words.length) return [];
  return codes
    .map((entry) => [rank(entry, spelled, words), entry])
    .filter(([place]) => place !== null)
    .sort((a, b) => a[0] - b[0])
    .slice(0, SHOWN)
    .map(([, entry]) => entry);
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function attach(input) {
  const response = await fetch(input.dataset.codes, { headers: { Accept: "application/json" } });
  if (!response.ok) return; // A typed code still works without the list.
  const codes = await response.json();
  const list = element("ul", { id: `${input.id}-list`, role: "listbox", ariaLabel: "Codes", hidden: true });
  let found = [];
  let active = 0;
  input.after(list);
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.setAttribute("aria-controls", list.id);

  function show(entries, index = 0) {
    [found, active] = [entries, index];
    list.replaceChildren(...found.map(([code, label], n) => element(
      "li",
      { id: `${list.id}-${n}`, role: "option", ariaSelected: String(n === active) },
      element("span", { className: "code" }, code),
      element("span", { className: "muted" }, label),
    )));
    list.hidden = !found.length;
    input.ariaExpanded = String(!list.hidden);
    if (found.length) input.setAttribute("aria-activedescendant", `${list.id}-${active}`);
    else input.removeAttribute("aria-activedescendant");
  }

  function take(index) {
    input.value = found[index][0];
    show([]);
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }

  input.addEventListener("input", () => show(matches(codes, input.value)));
  input.addEventListener("blur", () => show([]));
  input.addEventListener("keydown", (event) => {
    if (!found.length) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      show(found, (active + step + found.length) % found.length);
    } else if (event.key === "Enter" || (event.key === "Tab" && !event.shiftKey)) take(active);
    else if (event.key === "Escape") show([]);
  });
  list.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    const option = event.target.closest("[role=option]");
    if (option) take([...list.children].indexOf(option));
  });
  if (document.activeElement === input && input.value !== input.defaultValue) show(matches(codes, input.value));
}

document.querySelectorAll("input[data-codes]").forEach((input) => attach(input).catch(() => {}));
