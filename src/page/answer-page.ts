// The page that shows the sum for a number, or checks a sum that the user wrote.
import { type Question, readPageQuery } from "../input/page-form.js";
import { pageQuery } from "../render/page-query.js";
import { errorFor } from "../render/read-result.js";
import { readAddress, readStep, writeAddress } from "./address.js";
import { button, byId } from "./dom.js";
import { EXAMPLES, OPENING } from "./examples.js";
import type { Answered, Choice, NoSum, WorkerResult } from "./messages.js";
import { NumberField } from "./number-field.js";
import { Player } from "./player.js";
import { showChecked, showResult } from "./result-view.js";
import { copy, copyTable, download, savePicture, tell } from "./sharing.js";
import { Solver } from "./solver.js";

/** The page waits this long after a keystroke before it starts to compute, in case more keys follow. */
const PAUSE_MS = 90;
/** After this long without a keystroke, a number counts as finished, and the Back button can return to it. */
const FINISHED_MS = 1500;
const NOTICES = {
  empty: "Type a whole number, such as 2026, or type help.",
  cancelled: "The calculation was cancelled. Press Enter to start it again.",
  help: "",
};

const form = byId<HTMLFormElement>("question");
const [n, base, fewest, explain, terms, distinct] = ["n", "base", "fewest", "explain", "terms", "distinct"].map((id) =>
  byId<HTMLInputElement>(id),
);
const progress = byId<HTMLProgressElement>("progress");
const numberField = new NumberField(n);
const solver = new Solver(show, (share) => Object.assign(progress, { hidden: false, value: share }));
const player = new Player(keepInAddress);
/** The options that were set with the buttons under an answer. They apply to one number, so typing clears them. */
let extras = { count: false, variant: "" };
let currentAnswer: Answered | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
/** What to do once the next outcome is on the screen. */
let afterShowing: (() => void) | undefined;
/** The number in the current entry of the browser's history, and when it was put there. */
let entry = { n: "", time: 0 };

function question(): Question {
  return {
    n: numberField.read(),
    base: base.value,
    fewest: fewest.checked,
    terms: terms.value,
    distinct: distinct.checked,
    explain: explain.checked,
    ...extras,
  };
}

function fill(values: Partial<Question>): void {
  numberField.write(values.n ?? "");
  base.value = values.base ?? "";
  fewest.checked = values.fewest ?? false;
  terms.value = values.terms ?? "";
  distinct.checked = values.distinct ?? false;
  explain.checked = values.explain ?? explain.checked;
  extras = { count: values.count ?? false, variant: values.variant ?? "" };
}

function keepInAddress(): boolean {
  const asked = question();
  const [shorter, longer] = [entry.n, asked.n].sort((a, b) => a.length - b.length);
  const isOneKeystroke = longer.length === shorter.length + 1 && longer.startsWith(shorter);
  const isStillTyping = entry.n === "" || (isOneKeystroke && Date.now() - entry.time < FINISHED_MS);
  const isNewEntry = asked.n !== entry.n && !isStillTyping;
  if (asked.n !== entry.n) entry = { n: asked.n, time: Date.now() };
  return writeAddress(asked, player.step, isNewEntry);
}

/** Moves the step-by-step player back to its first step, if it is open. */
function rewind(): void {
  player.step = Math.min(player.step, 1);
}

function show(outcome: WorkerResult): void {
  const refusal = "message" in outcome ? outcome : undefined;
  const notice = "notice" in outcome ? outcome.notice : undefined;
  currentAnswer = "solution" in outcome ? outcome : undefined;
  document.body.classList.remove("is-working");
  byId("error").textContent = refusal?.message ?? "";
  byId("notice").textContent = notice ? NOTICES[notice] : "";
  byId("help").hidden = notice !== "help";
  byId("verdict").textContent = "verdict" in outcome ? [outcome.verdict, ...numberField.notes()].join(" ") : "";
  if ("fewest" in outcome) offerFewest(outcome.fewest);
  for (const field of [n, base]) field.ariaInvalid = String(refusal?.field === field.id);
  showChoices((refusal ?? currentAnswer)?.offers ?? []);
  currentAnswer?.solution.notes?.unshift(...numberField.notes());
  tell("");
  showChecked("legend" in outcome ? outcome : undefined);
  showResult(currentAnswer);
  if (currentAnswer) player.load(currentAnswer.frames, currentAnswer.solution.answer.base);
  afterShowing?.();
  afterShowing = undefined;
}

function offerFewest(values: NoSum["fewest"]): void {
  if (!values) return;
  const showFewest = (): void => {
    askFor(values);
    // The button has just been removed, so the focus moves to the checkbox that it ticked.
    fewest.focus();
  };
  byId("next-step").replaceChildren(button("Show the shortest sum", showFewest));
}

function showChoices(offers: Choice[]): void {
  const box = byId("choices");
  const buttons = offers.map(({ label, command }) =>
    button(label, () => {
      numberField.write(command);
      ask();
      n.focus();
    }),
  );
  box.replaceChildren(box.children[0], ...buttons);
  box.hidden = offers.length === 0;
}

/** Until the new answer comes, the old one is dimmed and cannot be copied. */
function forgetAnswer(): void {
  clearTimeout(timer);
  solver.cancel();
  player.pause();
  currentAnswer = undefined;
  progress.hidden = true;
  byId("next-step").replaceChildren();
  document.body.classList.add("is-working");
}

function ask(): void {
  forgetAnswer();
  keepInAddress();
  solver.ask(question());
}

function askFor(values: Partial<Question>): void {
  fill(values);
  rewind();
  ask();
}

function openAddress(): void {
  const address = readAddress();
  const asked = address?.question ?? { n: OPENING };
  fill(asked);
  player.step = readStep();
  entry = { n: asked.n, time: 0 };
  afterShowing = () => player.step > 0 && player.focus();
  forgetAnswer();
  if (address?.problem) show({ field: "n", message: errorFor(address.problem, "command").message });
  // The values come from the URL and not from the form. The form's menu for `terms` cannot hold an invalid value, so
  // the user would get no error for one.
  else solver.ask({ ...question(), ...asked });
}

form.addEventListener("input", ({ target }) => {
  if (target !== explain) {
    extras = { count: false, variant: "" };
    rewind();
  }
  // The explanation is usually below the window, so nothing would seem to happen.
  afterShowing = target === explain ? () => byId("account").scrollIntoView({ block: "nearest" }) : undefined;
  // `fewest` cannot be combined with a constraint, so the control that was changed last clears the other.
  if (target === fewest) [terms.value, distinct.checked] = ["", false];
  if (target === terms || target === distinct) fewest.checked = false;
  forgetAnswer();
  timer = setTimeout(ask, PAUSE_MS);
});
form.addEventListener("submit", (event) => event.preventDefault());
for (const field of [n, base])
  field.addEventListener("keydown", ({ key }) => key === "Enter" && !currentAnswer && ask());
// The opening number is only an example, so typing replaces it.
for (const type of ["focus", "click"])
  n.addEventListener(type, () => n.value === OPENING && !readAddress() && n.select());

for (const [label, values] of EXAMPLES) byId("examples").append(button(label, () => askFor(values())));

function whenAnswered(id: string, action: (answered: Answered) => unknown): void {
  byId(id).addEventListener("click", () =>
    currentAnswer ? action(currentAnswer) : tell("Please wait until the answer is ready."),
  );
}
whenAnswered("another", ({ solution }) => {
  const { answer } = solution;
  // These words would conflict with the new variant, so the field gets the number alone, and the form gets its options.
  if (/fewest|another|variant/i.test(n.value)) fill(readPageQuery(pageQuery(solution))?.question ?? {});
  fewest.checked = false;
  // The count is the same for every sum and can be slow, so we do not repeat it.
  extras = { count: false, variant: String((answer.variant ?? 0) + 1) };
  rewind();
  ask();
});
whenAnswered("count", () => {
  extras.count = true;
  ask();
});
byId("cancel").addEventListener("click", () => {
  const wasCounting = extras.count;
  extras.count = false;
  if (wasCounting) {
    afterShowing = () => tell("The count was cancelled.");
    return ask();
  }
  forgetAnswer();
  show({ notice: "cancelled" });
  n.focus();
});
whenAnswered("copy-table", ({ solution }) => copyTable(solution));
whenAnswered("download", ({ solution }) => download(solution));
whenAnswered("save-picture", savePicture);
whenAnswered("steps", () => player.open());
whenAnswered("copy-link", () =>
  keepInAddress() ? copy(location.href, "Link") : tell("This number is too long for a link. Download it instead."),
);

addEventListener("popstate", openAddress);
openAddress();
