// Stand-ins for `classify`. Both show the code the same few members of a type, so that a run with made-up types of the
// same kinds can do whatever a run with the real ones did.
import { unmodelled } from "../../failure.js";
import { memberOf } from "../../interpreter/built-ins.js";
import { asInt, asList, asProcedure, asText, Opaque, type Procedure } from "../../interpreter/values.js";
import { purely } from "../../symbolic/effects.js";
import { g, type Int, subtract, unknown } from "../../symbolic/integers.js";
import { and, isDigit } from "../../symbolic/logic.js";
import { oblige, takeObligations } from "../../symbolic/path.js";
import { Shown } from "./any-number.js";

export interface Kind {
  letter: string;
  shorter: true | undefined;
}

export interface Classifier {
  /** Of the types that it has returned so far. */
  kinds: Kind[];
  standIn(classify: Procedure): Procedure;
}

function typeOf({ letter, shorter }: Kind, start: Procedure): Opaque {
  return new Opaque({ label: new Opaque({ 0: letter }), shorter, start });
}

export function realTypes(): Classifier {
  const kinds: Kind[] = [];
  const standIn: Classifier["standIn"] =
    (classify) =>
    (...values) => {
      const type = purely(() => classify(...values));
      const shorter = memberOf(type, "shorter");
      if (shorter !== true && shorter !== undefined) unmodelled("this value of shorter");
      const kind: Kind = { letter: asText(memberOf(memberOf(type, "label"), 0)), shorter };
      kinds.push(kind);
      return typeOf(kind, (...ends) => {
        const start = asList(purely(() => asProcedure(memberOf(type, "start"))(...ends))).map(asInt);
        oblige(["a type starts with three digits", and(start.length === 3, ...start.map(isDigit))]);
        return start;
      });
    };
  return { kinds, standIn };
}

/** Types of the wanted kinds, in turn, which start with any three digits. */
export function madeUpTypes(wanted: Kind[]): Classifier {
  const kinds: Kind[] = [];
  const anyStart = (): Int[] => ["x", "y", "z"].map((name) => unknown(name, 0, subtract(g, 1)));
  const next: Procedure = () => {
    const kind = wanted.at(kinds.length);
    if (!kind) {
      // This path belongs to another entry.
      takeObligations();
      throw new Shown();
    }
    kinds.push(kind);
    return typeOf(kind, anyStart);
  };
  return { kinds, standIn: () => next };
}
