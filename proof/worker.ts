import { attempt } from "./attempt.js";
import { hunt } from "./hunt.js";
import { catchQuickly } from "./mutants/catch-quickly.js";

export const TASKS = { attempt, catchQuickly, hunt };

process.on("message", ({ name, values }: { name: keyof typeof TASKS; values: unknown[] }) => {
  process.send?.({ result: Reflect.apply(TASKS[name], undefined, values) });
});
