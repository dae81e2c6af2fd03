// The countdown. The server owns the deadline: this shows it, and asks again now and then,
// because a supervisor may pause or extend the attempt and this computer's clock may be wrong.

const clock = document.querySelector(".exam-clock");
const warning = document.querySelector("[data-clock-warning]");
const paused = "paused" in clock.dataset;
const ASK_EVERY = paused ? 4_000 : 15_000;
const ASK_WHEN_UP = 2_000;

let seconds = Number(clock.dataset.seconds);
let askedAt = performance.now();
let knownAt = askedAt;

const left = () => Math.max(0, paused ? seconds : seconds - (performance.now() - knownAt) / 1000);

function show() {
  const whole = Math.ceil(left());
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const two = (number) => String(number).padStart(2, "0");
  clock.textContent = `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(whole % 60)}`;
  clock.classList.toggle("warn", whole <= 300 && whole > 60);
  clock.classList.toggle("bad", whole <= 60);
  const words = whole <= 60 ? "Under a minute left." : whole <= 300 ? "Under five minutes left." : "";
  if (warning.textContent !== words) warning.textContent = words;
}

async function ask() {
  askedAt = performance.now();
  try {
    const options = { headers: { Accept: "application/json" }, signal: AbortSignal.timeout(10_000) };
    const response = await fetch(`${clock.dataset.base}/clock`, options);
    if (!response.ok) return;
    const state = await response.json();
    if (paused ? !state.paused : !state.running) {
      dispatchEvent(new Event("exam:stopped"));
      location.assign(`${clock.dataset.base}/resume`);
    }
    [seconds, knownAt] = [state.seconds, performance.now()];
  } catch {
    // Keep counting. The next try will put it right.
  }
}

setInterval(() => {
  show();
  if (performance.now() - askedAt > (left() ? ASK_EVERY : ASK_WHEN_UP)) ask();
}, 250);
document.addEventListener("visibilitychange", () => document.hidden || ask());
show();
