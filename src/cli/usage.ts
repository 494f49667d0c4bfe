import { flagName } from "../controls.js";
import { OPTION_LIST } from "../input/options.js";
import { wrap } from "../text.js";
import { ADAPTER_COMMANDS } from "./adapters.js";

type Entry = [syntax: string, summary: string];

const WIDTH = 80;

/** Double quotes are the only quotes that bash, PowerShell and cmd.exe all understand. */
const EXAMPLES: Entry[] = [
  ["2026", "one number"],
  ["2026 --base 7", "the same number, with the answer in base 7"],
  ["5623 --from 7", "a number that is written in base 7"],
  ['"7#5623"', "the same as --from 7; 7# means that the number is written in base 7"],
  ['"1,234,567"', "a number with thousands separators"],
  ['"2^521-1"', "a calculation; ^ is a power, ! is a factorial, and you can also use + - * and /"],
  ['"2026=1441+585"', "check your own sum"],
  ["puzzle", "today's puzzle"],
];

const OUTPUT_FLAGS: Entry[] = [
  ["--all", "list every possible sum, one on each line"],
  ["--json", "print JSON; with --batch or --all, print one JSON value on each line"],
  ["--picture FILE", "also save the table as a picture; FILE must end in .svg or .png"],
  ["--width W", "wrap the table at W characters (default: the width of the terminal)"],
  ["-h, --help", "show this help"],
  ["-v, --version", "show the version"],
];

const FILE_FLAGS: Entry[] = [
  ["--file FILE", "read one long number, which may be spread over many lines"],
  ["--batch FILE", "read many numbers, from a list or from a table such as a CSV file"],
  [
    "--column C",
    'with --batch, read the column that has the name or number C (the first is 1); "all" reads every column',
  ],
  ["--check", "with --batch, check the sum on each line"],
];

const PUZZLE_FLAGS: Entry[] = [
  ["--level L", "easy, medium (the default) or hard"],
  ["--seed S", "a name of up to 32 letters, digits and hyphens that picks the puzzle (default: today's date in UTC)"],
  ["--solution", "show the solution"],
];

const SERVICE_FLAGS = { url: "[--url URL]", guild: "[--guild ID]", public: "[--public]" };
const OPERATOR_COMMANDS: Entry[] = [
  ["serve", "start a web server for the page, the HTTP API and the bots"],
  ["doctor [--url URL]", "check your settings, and the running service at URL"],
  ...Array.from(
    ADAPTER_COMMANDS,
    ([words, { flags, summary }]): Entry => [[words, ...flags.map((flag) => SERVICE_FLAGS[flag])].join(" "), summary],
  ),
];

/** Lines the summaries up at `column`. If the syntax is too long for that, its summary starts on the next line. */
function list(entries: Entry[], column: number, prefix: string = ""): string {
  const indent = `\n${" ".repeat(column)}`;
  const lines = entries.map(([syntax, summary]) => {
    const start = `  ${prefix}${syntax}`;
    const lead = start.length < column - 1 ? start.padEnd(column) : start + indent;
    return lead + wrap(summary, WIDTH - column).replaceAll("\n", indent);
  });
  return lines.join("\n");
}

const REQUEST_FLAGS = OPTION_LIST.map(
  ([name, { value, summary }]): Entry => [`--${flagName(name)} ${value?.letter ?? ""}`.trim(), summary],
);

export const USAGE = `Write any whole number as a sum of at most three palindromes (four in base 2).
A palindrome is a number that reads the same backwards, such as 1881.

Usage: palindromes NUMBER [BASE] [OPTIONS]

The sum is shown as a table, with one row for each palindrome.

BASE is the number system of the answer, such as 2 for binary. It is normally
10. Giving it has the same effect as --base.

Examples:
${list(EXAMPLES, 30, "palindromes ")}

Put a number in double quotes if it has commas or symbols. The command tells
you when it ignores any text. When your text could mean two numbers, it shows
you how to write each of them.

Options:
${list([...REQUEST_FLAGS, ...OUTPUT_FLAGS], 20)}

Reading numbers from a file:
${list(FILE_FLAGS, 20)}

Use - as FILE to read standard input. If you give no number and pipe text in,
the text is read as with --batch. With --count, a batch prints each number and
its count.

Options for "palindromes puzzle":
${list(PUZZLE_FLAGS, 20)}

Commands for running the service and its Discord and Slack bots:
${list(OPERATOR_COMMANDS, 34, "palindromes ")}

URL is the web address of your running service. With --guild ID, the bot's
commands are registered only in the Discord server with that ID. Add --public if
other Slack workspaces will install your app. They can install it only if your
service has an https URL, so --public checks the URL that you give.

These commands take their settings from environment variables, and from the file
.env in the current folder. To read the file .env.NAME instead of .env, add
--stage NAME.

The exit status is 0 for success and 1 for an internal error. It is 2 if the
input is invalid, if the sum that you asked for does not exist, if a sum that
you check is not correct, or if the doctor command finds a problem.
`;
