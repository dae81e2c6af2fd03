// Narrows a long list of checkboxes as one types. Those already ticked stay in view.

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

document.querySelector("[data-narrow-choices]")?.addEventListener("input", ({ target }) => {
  const words = folded(target.value).split(/\s+/);
  for (const choice of document.querySelectorAll(".choice")) {
    const matches = words.every((word) => folded(choice.textContent).includes(word));
    choice.hidden = !matches && !choice.control.checked;
  }
});
