// The list of questions: typing narrows it, and the arrow keys move through it.

const wordsOf = (text) => text.toLowerCase().replace(/['’]/g, "").split(/[^a-z\d]+/).filter(Boolean);

export function setUpAsks(form) {
  const input = form.elements.words;
  const list = form.querySelector("[data-asks]");
  const everything = [...list.children];
  const buttons = everything.filter((item) => item.matches("button"));
  const atRest = list.dataset.asks === "always" ? everything : [];

  function show(items) {
    list.replaceChildren(...items);
    list.hidden = !items.length;
    list.scrollTop = 0;
    // The list is one stop for Tab.
    for (const button of buttons) button.tabIndex = button === list.querySelector("button") ? 0 : -1;
    form.dispatchEvent(new Event("listed", { bubbles: true }));
  }

  function narrow() {
    const typed = wordsOf(input.value);
    const fits = (button) => typed.every((word) => wordsOf(button.textContent).some((each) => each.startsWith(word)));
    show(typed.length ? buttons.filter(fits) : atRest);
  }

  function step(by) {
    if (list.hidden) show(everything);
    const shown = [...list.querySelectorAll("button")];
    const at = shown.indexOf(document.activeElement);
    (at < 0 ? shown[0] : shown[at + by] ?? input).focus();
  }

  input.addEventListener("input", () => {
    form.querySelector("[data-note]").textContent = "";
    narrow();
  });
  form.querySelector("[data-list]").addEventListener("click", () => show(list.children.length === everything.length ? [] : everything));
  form.addEventListener("keydown", (event) => {
    const inList = list.contains(event.target);
    const by = { ArrowDown: 1, ArrowUp: -1, ...(inList && { ArrowRight: 1, ArrowLeft: -1 }) }[event.key];
    if (by) {
      event.preventDefault();
      step(by);
    } else if (event.key === "Escape") {
      input.focus();
      show(atRest);
    } else if (inList && /^([a-z\d]|Backspace)$/i.test(event.key)) input.focus();
  });
  narrow();

  return {
    offer: (names) => show(names.map((name) => buttons.find((button) => button.value === name)).filter(Boolean)),
    narrow,
  };
}
