import { decomposeDigits } from "../../src/core/decompose.js";
import { checkRange, type Range } from "./range.js";

process.on("message", (range: Range) => process.send?.(checkRange(range, decomposeDigits)));
