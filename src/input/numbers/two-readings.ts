import { PalindromeError } from "../../errors.js";

/** A spelling is offered whole or not at all, since a shortened one would be another number. */
export const LONGEST_OFFER = 80;

interface Doubt {
  /** A sentence that names the readings. */
  doubt: string;
  /** For each reading, the whole text written so that it has no other. A gap is one that cannot be offered. */
  spellings: (string | undefined)[];
  /** What to do, in words, for when a spelling is missing. */
  cure: string;
}

/** Text that could mean more than one number. Each layer that reads text makes sure that it accepts what is offered. */
export class TwoReadings extends PalindromeError {
  readonly #doubt: Doubt;

  constructor({ doubt, spellings, cure }: Doubt) {
    const short = spellings.map((spelling) => (spelling && spelling.length <= LONGEST_OFFER ? spelling : undefined));
    const offers = short.flatMap((spelling) => (spelling ? `"${spelling}"` : []));
    const sentences = [
      doubt,
      offers.length < short.length && cure,
      offers.length > 0 && `Write ${offers.join(" or ")}.`,
    ];
    super("AMBIGUOUS_NUMBER", sentences.filter(Boolean).join(" "));
    this.#doubt = { doubt, spellings: short, cure };
  }

  revised(revise: (spelling: string) => string | undefined): TwoReadings {
    const spellings = this.#doubt.spellings.map((spelling) => spelling && revise(spelling));
    return new TwoReadings({ ...this.#doubt, spellings });
  }
}

/** Runs `read`. If that finds two readings, each spelling on offer is revised, or withdrawn. */
export function revisingOffers<Result>(read: () => Result, revise: (spelling: string) => string | undefined): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof TwoReadings ? error.revised(revise) : error;
  }
}
