#!/usr/bin/env node
import { asPalindromeError } from "../errors.js";
import { VERSION } from "../version.js";
import { answerCommand, answerFile, answerPipedNumber, lacksNumber, wantsWholeAnswer } from "./answer-one.js";
import { type Arguments, checkFlagsFit, readArguments } from "./arguments.js";
import { readLines, readPipedLines } from "./lines.js";
import { exitStatusFor, reportError, reportNote, write } from "./output.js";
import { USAGE } from "./usage.js";

/** How long the command waits in silence for piped input. */
const SILENT_WAIT_MS = 2000;

async function waitForPipedLines({ flags }: Arguments): ReturnType<typeof readPipedLines> {
  const note = 'I am waiting for numbers on standard input. To stop, press Ctrl+C. For help, run "palindromes --help".';
  const timer = setTimeout(() => reportNote(note, flags.json), SILENT_WAIT_MS);
  return readPipedLines().finally(() => clearTimeout(timer));
}

async function run(args: Arguments): Promise<void> {
  const { help, version, batch } = args.flags;
  if (help) return write(USAGE);
  if (version) return write(`${VERSION}\n`);
  const piped = args.mode === "number" && lacksNumber(args) ? await waitForPipedLines(args) : undefined;
  const mode = piped ? "batch" : args.mode;
  if (piped && wantsWholeAnswer(args)) {
    checkFlagsFit(args);
    return answerPipedNumber(args, piped);
  }
  checkFlagsFit({ ...args, mode });
  switch (mode) {
    case "number":
      return answerCommand(args);
    case "file":
      return answerFile(args);
    case "puzzle":
      return (await import("./puzzle.js")).printPuzzle(args);
    case "batch":
      return (await import("./batch.js")).answerBatch(args, piped ?? readLines(batch as string));
    default:
      // Servers and chat libraries are loaded only when they are needed.
      return (await import("./services.js")).runService(args);
  }
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A closed pipe, as after `| head`, means that the next program has read all that it needs.
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`palindromes: The answer could not be written (${error.code}).\n`);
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
