// Names for unknowns and for parts of formulas. The solver hears of a name only when a question mentions it.

const NAME = /[a-z]+\$\d+/g;

const untold = new Map<string, string>();
const namesByText = new Map<string, string>();
let count = 0;

export function forgetNames(): void {
  untold.clear();
  namesByText.clear();
  count = 0;
}

/** A name that nothing else has. */
export function declare(hint: string, declaration: (name: string) => string): string {
  const name = `${hint}$${count++}`;
  untold.set(name, declaration(name));
  return name;
}

/** The same text always gets the same name. `fact` is something that is known of it besides. */
export function nameFor(sort: "Int" | "Bool", text: string, fact: (name: string) => string = () => "true"): string {
  const name =
    namesByText.get(text) ??
    declare("t", (name) => `(declare-const ${name} ${sort})(assert (= ${name} ${text}))(assert ${fact(name)})`);
  namesByText.set(text, name);
  return name;
}

/** What the solver must be told before it can read `text`. Each declaration is given out once. */
export function declarationsFor(text: string): string {
  let declarations = "";
  for (const [name] of text.matchAll(NAME)) {
    const declaration = untold.get(name);
    if (declaration === undefined) continue;
    untold.delete(name);
    declarations += declarationsFor(declaration) + declaration;
  }
  return declarations;
}
