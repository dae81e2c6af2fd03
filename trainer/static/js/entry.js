// The entry form: keys for every field, and a post that keeps what was entered if it fails.

const form = document.querySelector("form[data-entry]");
const problem = form.querySelector("[data-problem]");
const fields = () => [...form.querySelectorAll(".field")].filter((field) => field.offsetParent);

function focusOn(field) {
  (field.querySelector(":checked") ?? field.querySelector("input"))?.focus();
}

function nextField(from) {
  const all = fields();
  return all[all.indexOf(from.closest(".field")) + 1];
}

function pickByDigit(event) {
  const group = event.target.closest("[data-options]");
  const options = [...(group?.querySelectorAll("input") ?? [])];
  const byValue = group?.dataset.options === "values";
  const option = byValue ? options.find(({ value }) => value.startsWith(event.key)) : options[event.key - 1];
  if (!option) return;
  event.preventDefault();
  option.focus();
  option.click();
  const next = nextField(option);
  if (option.type === "radio" && next) focusOn(next);
}

// Enter moves on through the fields, and sends the form from the last.
function moveOn(event) {
  const next = nextField(event.target);
  if (!next || !event.target.matches(".field input")) return;
  event.preventDefault();
  focusOn(next);
}

form.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  if (/^\d$/.test(event.key)) pickByDigit(event);
  else if (event.key === "Enter") moveOn(event);
});

function complain({ error, field, suggestions = [] }) {
  problem.textContent = error + (suggestions.length ? ` Nearest: ${suggestions.join(", ")}.` : "");
  const input = field && form.querySelector(`[name="${CSS.escape(field)}"]`);
  if (input) input.focus();
  if (input?.type === "text") input.select();
}

let sending = false;
form.addEventListener("submit", async (event) => {
  if (event.defaultPrevented) return;
  event.preventDefault();
  if (sending) return;
  sending = true;
  try {
    const response = await fetch(event.submitter?.getAttribute("formaction") ?? form.getAttribute("action"), {
      method: "POST",
      body: new URLSearchParams(new FormData(form, event.submitter)),
      headers: { Accept: "application/json" },
      signal: AbortSignal.timeout(20_000),
    });
    const reply = await response.json();
    if (reply.next) return location.assign(reply.next);
    if (response.status === 401) return location.reload();
    complain(reply);
  } catch {
    complain({ error: "The server could not be reached, so this is not saved yet. What you entered is still here: send it again." });
  }
  sending = false;
});
addEventListener("pageshow", () => { sending = false; });
