// The list of theorems that `npm run prove` proves. `1` to `9` cover the numbers of those lengths, and `even` and `odd`
// cover all longer numbers. These assume that Algorithm V's subtraction is correct, which `subtraction` proves. `base2`
// to `base4` cover the search.
import { Program } from "../interpreter/program.js";
import { upTo } from "../lists.js";
import { loadPlain } from "../plain.js";
import { proveLong, SHORTEST_LONG } from "./paper/long.js";
import { proveLength } from "./paper/short.js";
import { proveSubtraction } from "./paper/subtraction.js";
import { proveLowBase } from "./search/low-bases.js";

export interface Theorem {
  /** The name that selects this theorem on the command line. */
  name: string;
  title: string;
  /** Returns the number of cases that it checked, or throws if the proof fails. */
  prove(source: string): number;
}

const SHORT = upTo(SHORTEST_LONG - 1).map((i): Theorem => {
  const length = i + 1;
  return {
    name: `${length}`,
    title: `${length} ${length === 1 ? "digit" : "digits"}, bases 5 to 65,536`,
    prove: (source) => proveLength(new Program(source), loadPlain(source), length),
  };
});

const LONG = ([0, 1] as const).map(
  (parity): Theorem => ({
    name: parity ? "odd" : "even",
    title: `${[0, 2].map((more) => SHORTEST_LONG + parity + more).join(", ")}, ... digits, bases 5 to 65,536`,
    prove: (source) => proveLong(new Program(source), parity),
  }),
);

const SUBTRACTION: Theorem = {
  name: "subtraction",
  title: "the subtraction in Algorithm V",
  prove: (source) => proveSubtraction(new Program(source)),
};

const LOW_BASES = [2, 3, 4].map(
  (g): Theorem => ({
    name: `base${g}`,
    title: `the search's lengths are enough, base ${g}`,
    prove: (source) => proveLowBase(new Program(source), loadPlain(source), g),
  }),
);

/**
 * Shorter numbers come first. The subtraction comes before seven digits, which is where Algorithm V starts to use it.
 */
export const THEOREMS = [...SHORT.slice(0, 6), SUBTRACTION, ...SHORT.slice(6), ...LONG, ...LOW_BASES];
