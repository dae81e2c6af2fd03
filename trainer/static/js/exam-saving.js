// Saves an exam question's form whenever it changes, and before a link leaves the page.
// Saves go one at a time, so that an older one can never arrive after a newer.

const form = document.querySelector("form[data-entry]");
const state = document.querySelector("[data-save-state]");
const failure = document.querySelector("[data-save-failure]");
const square = document.querySelector(".question-grid [aria-current]");
const [AFTER_CHANGE, AFTER_TYPING, AFTER_FAILURE] = [300, 900, 3000];

let unsaved = false;
let leaving = false;
let timer;
let queue = Promise.resolve(true);
let inFlight = 0;
let sentWithNext;

const contents = () => String(new URLSearchParams(new FormData(form)));
const wouldBeLost = () => unsaved && !leaving && sentWithNext !== contents();

// With nothing changed only the flag and the time are sent, so a stale tab overwrites nothing.
function body() {
  const all = [...new FormData(form)];
  const fields = unsaved ? all : all.filter(([name]) => name === "csrf_token" || name === "flag");
  return new URLSearchParams([...fields, ["autosave", "1"]]);
}

function post(options) {
  const request = { method: "POST", body: body(), headers: { Accept: "application/json" } };
  unsaved = false;
  return fetch(form.getAttribute("action"), { ...request, ...options });
}

function showSaved({ answered, problem }) {
  if (answered) state.dataset.answered = "";
  const stands = "answered" in state.dataset;
  if (problem) state.textContent = stands ? "Not an answer yet, so your earlier answer counts" : "Kept, but not an answer yet";
  else if (answered) state.textContent = "Answer saved";
  else state.textContent = stands ? "Your saved answer counts" : "";
  if (answered) form.querySelector("[data-problem]").textContent = "";
  const words = (stands ? "answered" : problem ? "unfinished" : "blank") + (form.elements.flag.checked ? " flagged" : "");
  Object.assign(square, { className: words, ariaLabel: `${square.textContent}: ${words}` });
}

function showFailure(response) {
  const signedOut = response?.status === 401 || response?.status === 400;
  state.textContent = "Not saved";
  failure.hidden = false;
  failure.textContent = signedOut
    ? "Not saved: your sign-in has ended. Note what you entered, then reload this page. Your earlier answers are safe."
    : "Not saved yet: the server cannot be reached. What you entered is still here, and this page keeps trying.";
}

async function send() {
  const wasUnsaved = unsaved;
  let response;
  try {
    response = await post({ signal: AbortSignal.timeout(10_000) });
    if (!response.ok) throw new Error(response.statusText);
    const reply = await response.json();
    failure.hidden = true;
    if (reply.next) {
      leaving = true;
      location.assign(reply.next);
      return false;
    }
    if (wasUnsaved && !unsaved) showSaved(reply);
    return true;
  } catch {
    unsaved ||= wasUnsaved;
    sentWithNext = null;
    showFailure(response);
    saveSoon(AFTER_FAILURE);
    return false;
  }
}

function save() {
  clearTimeout(timer);
  inFlight += 1;
  queue = queue.then(send).finally(() => { inFlight -= 1; });
  return queue;
}

function saveSoon(delay) {
  clearTimeout(timer);
  timer = setTimeout(save, delay);
}

for (const [name, delay] of [["input", AFTER_TYPING], ["change", AFTER_CHANGE]]) {
  form.addEventListener(name, () => {
    unsaved = true;
    state.textContent = "Saving…";
    saveSoon(delay);
  });
}

// Next sends the form itself. If this page is still here afterward, saving takes over again.
document.addEventListener("submit", (event) => {
  if (event.target !== form) return;
  if (inFlight) {
    event.preventDefault();
    queue.then(() => setTimeout(() => form.requestSubmit(event.submitter)));
  } else {
    sentWithNext = contents();
    if (unsaved) saveSoon(AFTER_FAILURE);
  }
}, true);

async function go(link) {
  if (link && await save()) location.assign(link.href);
}

document.addEventListener("click", (event) => {
  const link = event.target.closest(".exam-menu a:not([target]), .run-bar a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go(link);
});

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  const link = { PageUp: square.previousElementSibling, PageDown: square.nextElementSibling }[event.key];
  if (!link) return;
  event.preventDefault();
  go(link);
});

addEventListener("exam:stopped", () => { leaving = true; });
addEventListener("pagehide", () => {
  if (wouldBeLost()) post({ keepalive: true }).catch(() => {});
});
addEventListener("beforeunload", (event) => {
  if (wouldBeLost() && !failure.hidden) event.preventDefault();
});
