// Shows that the proof can fail: each small change to the rules must be caught, or be explained in survivors.ts.
// Usage: npm run prove:mutants [-- TEXT], for only the mutants whose names hold TEXT.
import { spell } from "../plain.js";
import { readSource } from "../source.js";
import { Workers } from "../workers.js";
import { type Mutant, mutantsOf, mutate } from "./mutations.js";
import { SURVIVORS } from "./survivors.js";

/** The lemmas run only below seven digits. */
const FOR_LEMMAS = ["1", "2", "3", "4", "5", "6"];
/** Short numbers have been sampled already, so a fault that is left is likeliest to need a long one. */
const FOR_THE_REST = ["even", "odd", ...FOR_LEMMAS, "7", "8", "9"];

const source = readSource();
const mutants = mutantsOf(source).filter(({ name }) => name.includes(process.argv[2] ?? ""));
const reasons = new Map(Object.entries(SURVIVORS).flatMap(([reason, names]) => names.map((name) => [name, reason])));
const workers = new Workers();
const tally = { "caught on one path": 0, "caught by a whole theorem": 0, survived: 0 };

function complain(message: string): void {
  console.log(`FAILED    ${message}`);
  process.exitCode = 1;
}

async function fateOf(mutant: Mutant): Promise<keyof typeof tally> {
  if (await workers.run("catchQuickly", source, mutant)) return "caught on one path";
  console.log(`proving   ${mutant.name}`);
  for (const theorem of mutant.file.startsWith("small/") ? FOR_LEMMAS : FOR_THE_REST) {
    const outcome = await workers.run("attempt", mutate(source, mutant), theorem);
    if (!("problem" in outcome)) continue;
    const wrong = outcome.clue && (await workers.run("hunt", mutate(source, mutant), outcome.clue));
    const number = wrong ? spell(wrong) : "no number found";
    console.log(`caught    ${mutant.name}\n          ${theorem}: ${outcome.problem} (${number})`);
    return "caught by a whole theorem";
  }
  console.log(`survived  ${mutant.name}`);
  return "survived";
}

console.log(
  `${mutants.length} mutants. Each survivor needs a whole proof, so all of them take over an hour on two cores.`,
);
await Promise.all(
  mutants.map(async (mutant) => {
    const fate = await fateOf(mutant);
    tally[fate]++;
    if (fate === "survived" && !reasons.has(mutant.name)) complain(`survivors.ts does not explain ${mutant.name}`);
    if (fate !== "survived" && reasons.has(mutant.name)) complain(`survivors.ts wrongly lists ${mutant.name}`);
  }),
);
console.table(tally);
console.log(`${Math.round(process.uptime() / 60)} minutes.`);
workers.stop();
