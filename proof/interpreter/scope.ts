import type { Function as FunctionNode } from "acorn";
import { unmodelled } from "../failure.js";
import { checkWrite, created } from "../symbolic/effects.js";
import { isBool, isNumeric, type Procedure, type Value } from "./values.js";

/** What a piece of code needs from the program that it runs in. */
export interface Context {
  procedureFor(node: FunctionNode, scope: Scope): Procedure;
  /** Called as a loop starts. What it returns is called before each of the loop's tests. */
  watchLoop(scope: Scope): (() => void) | undefined;
}

export class Scope {
  private readonly variables = new Map<string, { value: Value }>();
  /** Names that were found further out. JavaScript would throw if one were then declared here. */
  private readonly borrowed = new Set<string>();

  constructor(
    readonly context: Context,
    private readonly outer?: Scope,
    readonly functionName?: string,
  ) {}

  get isTopLevel(): boolean {
    return this.outer === undefined;
  }

  inner(functionName = this.functionName): Scope {
    return new Scope(this.context, this, functionName);
  }

  declare(name: string, value: Value): void {
    if (this.borrowed.has(name) || this.variables.has(name)) unmodelled(`this declaration of ${name}`);
    this.variables.set(name, created({ value }));
  }

  variable(name: string): { value: Value } {
    const own = this.variables.get(name);
    if (own) return own;
    this.borrowed.add(name);
    return this.outer?.variable(name) ?? unmodelled(`the name ${name}`);
  }

  /** Only numbers and booleans change, so no function outlives the turn of the loop that made it. */
  assign(name: string, value: Value): void {
    const variable = this.variable(name);
    checkWrite(variable, `the variable ${name}`);
    variable.value = isNumeric(value) || isBool(value) ? value : unmodelled(`assigning this value to ${name}`);
  }
}
