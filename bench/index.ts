// Usage: npm run bench [-- SECTION...]. It exits with status 1 if a result misses its target.
import { availableParallelism, cpus } from "node:os";
import { benchBatch } from "./batch.js";
import { benchFewest } from "./fewest.js";
import { benchColdStarts, benchCostliest, benchPicture } from "./lambda.js";
import { benchBaseline, benchGrowth, benchLowBases } from "./library.js";
import { benchConstrainedCounts, benchCounting, benchLowerBound, benchVariants } from "./more-sums.js";
import { benchReader } from "./reader.js";
import { benchPlainCommands, benchPuzzle, benchSlowestCommands } from "./slowest.js";

const SECTIONS: Record<string, () => void> = {
  baseline: benchBaseline,
  growth: benchGrowth,
  "low-bases": benchLowBases,
  fewest: benchFewest,
  counting: benchCounting,
  "constrained-counts": benchConstrainedCounts,
  "lower-bound": benchLowerBound,
  variants: benchVariants,
  reader: benchReader,
  batch: benchBatch,
  "cold-start": benchColdStarts,
  picture: benchPicture,
  "plain-commands": benchPlainCommands,
  "slowest-commands": benchSlowestCommands,
  puzzle: benchPuzzle,
  costliest: benchCostliest,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
if (asked.some((name) => !Object.hasOwn(SECTIONS, name))) {
  console.error(`The sections are: ${Object.keys(SECTIONS).join(", ")}`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}. Times are medians.`);
console.log('"A / B" compares two measurements, and the figure that follows is their ratio.');
for (const name of asked) SECTIONS[name]();
