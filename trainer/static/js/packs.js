// A draft's pages: one key for each decision, and the preview of a call as it is typed.

const TYPING = "input:not([type=checkbox], [type=radio]), textarea, select";

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.altKey || event.metaKey || event.repeat) return;
  if (event.target.matches(TYPING)) return;
  const control = document.querySelector(`[data-key="${CSS.escape(event.key.toLowerCase())}"]`);
  if (!control) return;
  event.preventDefault();
  control.click();
});

document.addEventListener("change", ({ target }) => {
  if (!target.matches("select[name^=narrow-]")) return;
  const box = target.closest("tr")?.querySelector("[type=checkbox]");
  if (box) box.checked = true;
});

const form = document.querySelector("form[data-preview]");
let timer;
let latest = 0;

async function preview() {
  const turn = ++latest;
  const body = new URLSearchParams(new FormData(form));
  const response = await fetch(form.dataset.preview, { method: "POST", body }).catch(() => null);
  if (!response?.ok || response.redirected) return;
  const html = await response.text();
  if (turn === latest) document.getElementById("preview").innerHTML = html;
}

form?.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(preview, 200);
});
