/** A base, and digits with the least significant first. */
export interface Example {
  g: number;
  digits: number[];
}

/** A number that the plain code has been seen to get wrong, and how. */
export interface Counterexample extends Example {
  fault: string;
}

/** Where a proof broke. One by induction knows only a base and a length. */
export type Clue = Counterexample | Example | { g: number; length: number };

/** The proof does not go through. The message is the obligation that could not be met. */
export class Failure extends Error {
  constructor(
    obligation: string,
    public clue?: Clue,
  ) {
    super(obligation);
  }
}

export function unmodelled(what: string): never {
  throw new Failure(`the code uses only what the proof models (not modelled: ${what})`);
}
