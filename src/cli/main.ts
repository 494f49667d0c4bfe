#!/usr/bin/env node
import { asPalindromeError } from "../errors.js";
import { VERSION } from "../version.js";
import { answerCommand, answerFile } from "./answer-one.js";
import { type Arguments, readArguments } from "./arguments.js";
import { exitStatusFor, reportError, write } from "./output.js";
import { USAGE } from "./usage.js";

async function run(args: Arguments): Promise<void> {
  if (args.flags.help) return write(USAGE);
  if (args.flags.version) return write(`${VERSION}\n`);
  switch (args.mode) {
    case "number":
      return answerCommand(args);
    case "file":
      return answerFile(args);
    case "batch":
      return (await import("./batch.js")).answerBatch(args);
    default:
      // Servers and chat libraries load only when they are asked for.
      return (await import("./services.js")).runService(args);
  }
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A closed pipe, as after `| head`, means that the reader has all that it wants.
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`palindromes: the answer could not be written (${error.code}).\n`);
  process.exit(1);
});
process.stderr.on("error", () => {});

const argv = process.argv.slice(2);
try {
  await run(readArguments(argv));
} catch (thrown) {
  const error = asPalindromeError(thrown);
  reportError(error, argv.includes("--json"));
  process.exitCode = exitStatusFor(error);
}
