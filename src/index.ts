export { type Answer, type DecomposeOptions, decompose } from "./answer.js";
export type { Method } from "./core/decomposition.js";
export { type ErrorCode, PalindromeError } from "./errors.js";
export { toBigInt } from "./input/numbers/number.js";
export { formatTable, type TableOptions } from "./render/table.js";
