// Cilleruelo, Luca and Baxter, "Every positive integer is a sum of three palindromes", arXiv:1602.06208.
// types.ts has section 2.2, sweep.ts Algorithms I to IV, adjustments-*.ts their adjustments, special.ts Algorithm V, and
// small/ Lemmas 4.2 to 4.6. docs/method.md lists our corrections. Where a lemma uses a carry without defining it, we use
// the column's actual carry.
import type { Decomposition, Trace } from "../decomposition.js";
import type { Digits } from "../digits.js";
import { adjust } from "./adjust.js";
import { decomposeSmall } from "./small/index.js";
import { decomposeSpecial, isSpecial } from "./special.js";
import { sweep } from "./sweep.js";
import { classify, startOf } from "./types.js";

/** Theorem 1.1, for g >= 5. */
export function decomposeByPaper(n: Digits, g: number, trace?: Trace): Decomposition {
  if (n.length < 7) return decomposeSmall(n, g, trace);

  const type = classify(n, g);
  const start = startOf(n, g, type, trace);
  if (isSpecial(n, start)) {
    const { rows, adjustment } = decomposeSpecial(n, g, start, trace);
    return { rows, method: { name: "paper", type: type.label, algorithm: "V", adjustment } };
  }
  const configuration = sweep(n, g, start, trace);
  const adjustment = adjust(configuration, trace);
  const { rows, algorithm } = configuration;
  return { rows, method: { name: "paper", type: type.label, algorithm, adjustment } };
}
