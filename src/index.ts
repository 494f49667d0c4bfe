export type { SumCheck } from "./check-sum.js";
export type { Method } from "./core/decomposition.js";
export { type ErrorCode, PalindromeError } from "./errors.js";
export { toBigInt } from "./input/numbers/number.js";
export {
  allSums,
  checkSum,
  countSums,
  type DecomposeOptions,
  decompose,
  makePuzzle,
  type Puzzle,
  type SumOptions,
} from "./library.js";
export type { Level, PuzzleOptions } from "./puzzle.js";
export { formatTable, type TableOptions } from "./render/table.js";
export type { Answer } from "./solution.js";
