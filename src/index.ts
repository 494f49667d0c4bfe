export type { Method } from "./core/decomposition.js";
export { type ErrorCode, PalindromeError } from "./errors.js";
export { toBigInt } from "./input/numbers/number.js";
export { allSums, type DecomposeOptions, decompose } from "./library.js";
export { formatTable, type TableOptions } from "./render/table.js";
export type { Answer } from "./solution.js";
