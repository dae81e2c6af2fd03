// A live call or radio run: sends each move, and shows what the server says has been heard.

import { setUpAsks } from "./live-asks.js";
import { setUpVoice } from "./live-voice.js";

const root = document.querySelector("[data-live]");
const one = (selector) => root.querySelector(selector);
const [rows, entry, send, askForm] = ["[data-rows]", "[data-entry]", "[data-send]", "[data-move=ask]"].map(one);
const isRadio = "radio" in root.dataset;
const DRAFT = `live-draft-${root.dataset.live}`;
const OFFLINE = "The server could not be reached. Nothing is lost: try again.";

const play = setUpVoice(root);
const asks = askForm && setUpAsks(askForm);

const toLatest = () => { rows.parentElement.scrollTop = rows.parentElement.scrollHeight; };
const firstField = () => [...entry.querySelectorAll(".field input")].find((input) => input.offsetParent) ?? send;
const askBox = () => askForm?.elements.words;

let lastField = null;
let pickedUpAt = performance.now() - 1000 * root.dataset.seconds;
function tick() {
  if (root.dataset.phase === "ringing") return;
  const seconds = Math.floor((performance.now() - pickedUpAt) / 1000);
  const clock = one("[role=timer]");
  one("[data-clock]").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  clock.classList.toggle("over", root.dataset.phase === "open" && seconds > Number(clock.dataset.target));
}

function saveDraft() {
  const fields = [...new FormData(entry)].filter(([name]) => name !== "csrf_token");
  sessionStorage.setItem(DRAFT, JSON.stringify([fields, askBox().value]));
}

function restoreDraft() {
  const [fields, words] = JSON.parse(sessionStorage.getItem(DRAFT) ?? "[]");
  if (!fields) return;
  askBox().value = words;
  for (const input of entry.querySelectorAll(".field input")) {
    const values = fields.filter(([name]) => name === input.name).map(([, value]) => value);
    if (input.type === "text") input.value = values[0] ?? "";
    else input.checked = values.includes(input.value);
  }
}

function show(state) {
  root.dataset.phase = state.phase;
  pickedUpAt = performance.now() - 1000 * state.seconds;
  for (const part of root.querySelectorAll("[data-in]")) part.hidden = !part.dataset.in.includes(state.phase);
  if (state.entryUrl) send.setAttribute("formaction", state.entryUrl);
  else send.removeAttribute("formaction");
  one("[data-context]").innerHTML = state.context;
  if (isRadio) {
    one("[data-board]").innerHTML = state.board;
    one("[data-second-code]").hidden = !state.twoCodes;
    if (entry.elements.logged) entry.elements.logged.disabled = state.phase !== "entered";
  }
  const all = Object.assign(document.createElement("ol"), { innerHTML: state.rows });
  const added = [...all.children].slice(rows.children.length);
  for (const row of added) row.hidden = true;
  rows.append(...added);
  play(added, toLatest);
}

async function post(url, form, submitter) {
  const body = new URLSearchParams(new FormData(form));
  if (submitter?.name) body.set(submitter.name, submitter.value);
  try {
    const response = await fetch(url, {
      method: "POST",
      body,
      headers: { Accept: "application/json" },
      signal: AbortSignal.timeout(20_000),
    });
    if ([401, 409].includes(response.status)) location.reload();
    return await response.json();
  } catch {
    return { error: OFFLINE };
  }
}

async function pickUp(form) {
  const reply = await post(form.action, form);
  form.querySelector("[data-note]").textContent = reply.error ?? "";
  if (reply.error) return;
  show(reply);
  (askBox() ?? firstField()).focus();
}

async function ask(form, submitter) {
  const [box, sent] = [askBox(), askBox().value];
  // Enter in an empty box moves on: to the form, or once the call is entered to its button.
  if (!sent.trim() && !submitter?.name) return (root.dataset.phase === "entered" ? send : lastField ?? firstField()).focus();
  const repeating = submitter?.matches("[data-repeat]");
  const reply = await post(form.action, form, submitter);
  form.querySelector("[data-note]").textContent = reply.error ?? "";
  if (reply.nearest?.length) asks.offer(reply.nearest);
  if (reply.error) return toLatest();
  if (!repeating) {
    // The next question may already be half typed.
    if (box.value.startsWith(sent)) box.value = box.value.slice(sent.length);
    if (form.contains(document.activeElement)) box.focus();
    asks.narrow();
    saveDraft();
  }
  return show(reply);
}

async function enter() {
  const reply = await post(send.getAttribute("formaction"), entry);
  const nearest = reply.suggestions?.length ? ` Nearest: ${reply.suggestions.join(", ")}.` : "";
  one("[data-problem]").textContent = reply.error ? reply.error + nearest : "";
  if (reply.error) {
    const input = reply.field && entry.querySelector(`[name="${CSS.escape(reply.field)}"]`);
    input?.focus();
    return input?.select();
  }
  if (isRadio) {
    for (const input of entry.querySelectorAll(".field input")) Object.assign(input, input.type === "text" ? { value: "" } : { checked: false });
  }
  show(reply);
  lastField = null;
  // Not the button: a second Enter must not finish the call before its update is heard.
  (askBox() ?? firstField()).focus();
  return entry.dispatchEvent(new Event("change", { bubbles: true }));
}

// Moves go one at a time, and a second press of the same one is dropped. They are caught on the
// window, ahead of the scripts of the page that holds the question.
const pending = new Set();
let turn = Promise.resolve();
addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  const entering = form === entry && (submitter ?? send) === send && send.hasAttribute("formaction");
  const move = entering ? enter : { pickup: pickUp, ask }[form.dataset.move];
  if (!move) return;
  event.preventDefault();
  event.stopPropagation();
  const words = move === ask ? askBox().value : "";
  const press = [move.name, submitter?.value, words].join();
  if (pending.has(press)) return;
  pending.add(press);
  turn = turn.then(() => move(form, submitter)).finally(() => pending.delete(press));
}, true);

function switchSides() {
  if (entry.contains(document.activeElement)) {
    lastField = document.activeElement;
    askBox().focus();
  } else if (lastField || root.dataset.phase !== "entered") (lastField ?? firstField()).focus();
  else {
    entry.elements.code.focus();
    entry.elements.code.select();
  }
}

document.addEventListener("keydown", (event) => {
  if (root.dataset.phase === "ringing" || event.altKey || event.ctrlKey) return;
  const act = { F2: askForm && switchSides, F4: () => one("[data-repeat]").click() }[event.key];
  if (!act) return;
  event.preventDefault();
  act();
});

if (isRadio) {
  one("[data-repeat]").addEventListener("click", () => play([...rows.querySelectorAll(".heard")].slice(-1), toLatest));
  if (root.dataset.phase === "entered") firstField().focus();
} else {
  restoreDraft();
  for (const type of ["input", "change"]) root.addEventListener(type, saveDraft);
  root.addEventListener("listed", toLatest);
}
for (const control of root.querySelectorAll("[data-needs-script]")) control.hidden = false;
setInterval(tick, 250);
toLatest();
