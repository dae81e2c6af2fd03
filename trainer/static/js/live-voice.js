// Speaks a call with a voice on this device. Without one, its lines appear one at a time.

const STORED = "live-voice";
const NO_VOICE = "This browser has no on-device voice, so the text will appear line by line.";

// A voice that is not local would send the call to an outside service.
const localVoices = () => (window.speechSynthesis?.getVoices() ?? []).filter((voice) => voice.localService && /^en/i.test(voice.lang));
const pause = (milliseconds) => new Promise((resolve) => { setTimeout(resolve, milliseconds); });

// Numbers are given digit by digit, and a spelled word letter by letter.
const forSpeech = (text) => text
  .replace(/\d{3}-\d{4}|\d{3,}/g, (number) => [...number].map((digit) => (digit === "-" ? "," : digit)).join(" "))
  .replace(/\b[A-Z](-[A-Z])+\b/g, (letters) => letters.replaceAll("-", ", "));

export function setUpVoice(root) {
  const [listen, showText, note] = ["voice", "text", "voice-note"].map((name) => root.querySelector(`[data-${name}]`));
  const speakers = [];
  let queue = Promise.resolve();
  let failed = false;
  const canSpeak = () => listen.checked && !failed && localVoices().length > 0;

  function refresh() {
    root.classList.toggle("listening", canSpeak() && !showText.checked);
    for (const option of root.querySelectorAll("[data-text-option]")) option.hidden = !canSpeak();
    note.hidden = !listen.checked || canSpeak();
    note.textContent = note.hidden ? "" : NO_VOICE;
    if (!listen.checked) window.speechSynthesis?.cancel();
  }

  function speak(row) {
    const who = row.querySelector("b").textContent;
    if (!speakers.includes(who)) speakers.push(who);
    const voices = localVoices();
    const words = forSpeech(row.querySelector("[data-words]").textContent);
    const utterance = new SpeechSynthesisUtterance(words);
    utterance.voice = voices[(Number(root.dataset.live) + speakers.indexOf(who)) % Math.min(voices.length, 4)];
    row.classList.add("speaking");
    const ended = new Promise((resolve) => {
      utterance.onend = resolve;
      utterance.onerror = ({ error }) => {
        failed ||= !["canceled", "interrupted"].includes(error);
        refresh();
        resolve();
      };
    });
    speechSynthesis.speak(utterance);
    // Some browsers never report the end of an utterance.
    return Promise.race([ended, pause(4000 + 150 * words.length)]).then(() => row.classList.remove("speaking"));
  }

  async function play(row, shown) {
    row.hidden = false;
    shown();
    if (!listen.checked || !row.matches(".heard")) return;
    await (canSpeak() ? speak(row) : pause(Math.min(2500, 25 * row.textContent.length)));
  }

  const [listening, withText] = JSON.parse(localStorage.getItem(STORED) ?? "[]");
  [listen.checked, showText.checked] = [Boolean(listening), Boolean(withText)];
  for (const box of [listen, showText]) {
    box.addEventListener("change", () => {
      localStorage.setItem(STORED, JSON.stringify([listen.checked, showText.checked]));
      failed = false;
      refresh();
    });
  }
  window.speechSynthesis?.addEventListener("voiceschanged", refresh);
  addEventListener("pagehide", () => window.speechSynthesis?.cancel());
  refresh();

  // Plays rows in turn, after whatever is still being said.
  return (rows, shown) => {
    for (const row of rows) queue = queue.then(() => play(row, shown)).catch(() => { failed = true; refresh(); });
  };
}
