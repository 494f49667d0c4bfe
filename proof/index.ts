// Proves theorems about the current source of `decomposeDigits`. docs/verification.md says what is proved, and how.
// The theorems also show that the function always finishes, never throws, never reads or writes outside an array and
// does not change n, with or without `explain`. The proof fails if z3 cannot decide a question or runs out of time, if
// a theorem's assumptions contradict each other, or if the source uses JavaScript that the interpreter does not know.
//
// Usage: npm run prove [-- THEOREM...]. For example, `npm run prove -- 7 odd` proves only those two theorems.

import { findFailingNumber } from "./failing-number.js";
import type { Clue } from "./failure.js";
import { formatExample } from "./plain.js";
import { readSource } from "./source.js";
import { THEOREMS } from "./theorems/index.js";
import { Workers } from "./workers.js";

const names = process.argv.slice(2);
const theorems = THEOREMS.filter(({ name }) => names.length === 0 || names.includes(name));
if (theorems.length < new Set(names).size) {
  console.error(`Usage: npm run prove -- [${THEOREMS.map(({ name }) => name).join("] [")}]`);
  process.exit(2);
}

const source = readSource();
const workers = new Workers();
const outcomes = theorems.map(({ name }) => workers.run("attempt", source, name));
const elapsed = (): string => `${Math.round(process.uptime())} s`;

// Read the results in order, so that the failure that we report is the one for the shortest numbers.
for (const [i, { title }] of theorems.entries()) {
  const progress = setInterval(() => console.log(`   ...  ${title} (still running after ${elapsed()})`), 15_000);
  const outcome = await outcomes[i];
  clearInterval(progress);
  if ("problem" in outcome) fail(title, outcome.problem, outcome.clue);
  console.log(
    `proved  ${title.padEnd(44)} ${`${outcome.cases}`.padStart(6)} cases ${outcome.seconds.toFixed(1).padStart(6)} s`,
  );
}
console.log(`${theorems.length} of the ${THEOREMS.length} theorems proved, in ${elapsed()}.`);
workers.stop();

function fail(title: string, problem: string, clue: Clue | undefined): never {
  workers.stop();
  console.log(`FAILED  ${title}\n${problem}`);
  if (clue && "length" in clue)
    console.log(`Looking for a failing number in base ${clue.g}, with ${clue.length} or more digits ...`);
  const wrong = clue && findFailingNumber(source, clue);
  if (wrong)
    console.log(`Failing number: ${formatExample(wrong)}\nResult of running the code on that number: ${wrong.fault}.`);
  else if (clue) console.log("No failing number was found, so the code may be correct even though the proof failed.");
  process.exit(1);
}
