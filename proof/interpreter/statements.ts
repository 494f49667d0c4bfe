import type * as Syntax from "acorn";
import { Failure, unmodelled } from "../failure.js";
import { decide } from "../symbolic/path.js";
import { memberOf } from "./built-ins.js";
import { evaluate, nameOf } from "./expressions.js";
import type { Scope } from "./scope.js";
import { asList, truthOf, type Value } from "./values.js";

/** How a statement ended, if not by reaching its end. */
type Exit = "break" | "continue" | { returned: Value } | undefined;

/** A loop over known values that turns more often than this is taken to have no end. */
const MOST_TURNS = 10_000;

export function executeAll(statements: Syntax.AnyNode[], scope: Scope): Exit {
  for (const node of statements) {
    if (node.type === "FunctionDeclaration" && node.id)
      scope.declare(node.id.name, scope.context.procedureFor(node, scope));
  }
  for (const node of statements) {
    const exit = node.type === "FunctionDeclaration" ? undefined : execute(node, scope);
    if (exit) return exit;
  }
  return undefined;
}

function execute(node: Syntax.AnyNode, scope: Scope): Exit {
  switch (node.type) {
    case "BlockStatement":
      return executeAll(node.body, scope.inner());
    case "VariableDeclaration":
      // The bundler writes `var` at the top level, where it means the same as `let`.
      if (node.kind === "var" && !scope.isTopLevel) unmodelled("var");
      for (const { id, init } of node.declarations) bind(id, init ? evaluate(init, scope) : undefined, scope);
      return undefined;
    case "ExpressionStatement":
      evaluate(node.expression, scope);
      return undefined;
    case "IfStatement":
      if (holds(node.test, scope)) return execute(node.consequent, scope);
      return node.alternate ? execute(node.alternate, scope) : undefined;
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return loop(node, scope.inner());
    case "ForOfStatement":
      return loopOver(node, scope);
    case "BreakStatement":
      return "break";
    case "ContinueStatement":
      return "continue";
    case "ReturnStatement":
      return { returned: node.argument ? evaluate(node.argument, scope) : undefined };
    case "ThrowStatement":
      throw new Failure(`${scope.functionName} does not throw`);
    default:
      return unmodelled(`the syntax ${node.type}`);
  }
}

function holds(test: Syntax.Expression, scope: Scope): boolean {
  return decide(truthOf(evaluate(test, scope)));
}

function loop(node: Syntax.ForStatement | Syntax.WhileStatement | Syntax.DoWhileStatement, scope: Scope): Exit {
  const { init, update } = node.type === "ForStatement" ? node : { init: null, update: null };
  if (init) execute(init, scope);
  const watch = scope.context.watchLoop(scope);
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    if (turn > 0 || node.type !== "DoWhileStatement") {
      watch?.();
      if (node.test && !holds(node.test, scope)) return undefined;
    }
    const exit = execute(node.body, scope);
    if (exit && exit !== "continue") return exit === "break" ? undefined : exit;
    if (update) evaluate(update, scope);
  }
  throw new Failure("every loop ends");
}

function loopOver({ left, right, body }: Syntax.ForOfStatement, scope: Scope): Exit {
  if (left.type !== "VariableDeclaration" || left.kind !== "const") unmodelled("for...of without const");
  for (const item of asList(evaluate(right, scope))) {
    const inner = scope.inner();
    bind(left.declarations[0].id, item, inner);
    const exit = execute(body, inner);
    if (exit && exit !== "continue") return exit === "break" ? undefined : exit;
  }
  return undefined;
}

/** Declares the names in a pattern, such as `{ g, rows: [p1, p2] }`. */
export function bind(pattern: Syntax.AnyNode, value: Value, scope: Scope): void {
  if (pattern.type === "Identifier") {
    scope.declare(pattern.name, value);
  } else if (pattern.type === "AssignmentPattern") {
    bind(pattern.left, value === undefined ? evaluate(pattern.right, scope) : value, scope);
  } else if (pattern.type === "ArrayPattern") {
    for (const [i, item] of pattern.elements.entries()) if (item) bind(item, memberOf(asList(value), i), scope);
  } else if (pattern.type === "ObjectPattern") {
    for (const field of pattern.properties) {
      if (field.type !== "Property") unmodelled("a rest pattern");
      bind(field.value, memberOf(value, nameOf(field)), scope);
    }
  } else {
    unmodelled(`the syntax ${pattern.type}`);
  }
}
