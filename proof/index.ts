// Proves the core right, from its source as it stands. docs/verification.md says what is proved, and how.
// Usage: npm run prove [-- THEOREM...]
import type { Clue } from "./failure.js";
import { hunt } from "./hunt.js";
import { spell } from "./plain.js";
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

// Outcomes are taken in order, so the failure that is reported is that of the shortest length.
for (const [i, { title }] of theorems.entries()) {
  const progress = setInterval(() => console.log(`   ...  ${title}, at ${elapsed()}`), 15_000);
  const outcome = await outcomes[i];
  clearInterval(progress);
  if ("problem" in outcome) fail(title, outcome.problem, outcome.clue);
  console.log(
    `proved  ${title.padEnd(40)} ${`${outcome.cases}`.padStart(6)} cases ${outcome.seconds.toFixed(1).padStart(6)} s`,
  );
}
console.log(`${theorems.length} of the ${THEOREMS.length} theorems proved, in ${elapsed()}.`);
workers.stop();

function fail(title: string, problem: string, clue: Clue | undefined): never {
  workers.stop();
  console.log(`FAILED  ${title}\n${problem}`);
  if (clue && "length" in clue)
    console.log(`Looking for a number in base ${clue.g}, from ${clue.length} digits up ...`);
  const wrong = clue && hunt(source, clue);
  if (wrong) console.log(`Failing number: ${spell(wrong)}\nReplayed on the plain code: ${wrong.fault}.`);
  else if (clue) console.log("No number was found that the plain code gets wrong, so the code may still be right.");
  process.exit(1);
}
