import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { run, temporaryFolder } from "../scripts/ci/shell.js";
import { CLI, PEAK_MEGABYTES } from "../scripts/support/processes.js";
import { randomNumber } from "../scripts/support/random.js";
import { heading, medians, ms, report } from "./measure.js";

/** Version 1.0.0, which reads only plain lists. It is built from the repository's history. */
const YARDSTICK = "6c0aebf";

function buildYardstick(folder: string): string {
  run("git", ["archive", "--output", join(folder, "src.tar"), YARDSTICK, "src"]);
  run("tar", ["-xf", "src.tar"], folder);
  const options = { bundle: true, splitting: true, format: "esm", platform: "node", packages: "external" } as const;
  buildSync({
    ...options,
    entryPoints: [join(folder, "src/cli/main.ts")],
    outdir: folder,
    outExtension: { ".js": ".mjs" },
  });
  return join(folder, "main.mjs");
}

export function benchBatch(): void {
  heading("A batch of 1,000,000 lines");
  const folder = temporaryFolder();
  const save = (name: string, lines: number, line: (n: string) => string): string => {
    writeFileSync(
      join(folder, name),
      Array.from({ length: lines }, (_, i) => line(randomNumber(12, 10, i))).join("\n"),
    );
    return join(folder, name);
  };
  const probe = join(folder, "peak.cjs");
  writeFileSync(
    probe,
    `const fs = require("fs"); process.on("exit", () => fs.writeSync(3, String(${PEAK_MEGABYTES})));`,
  );
  const peakOf = (command: string, file: string): number => {
    const { status, output } = spawnSync(process.execPath, ["-r", probe, command, "--batch", file], {
      stdio: ["ignore", "ignore", "ignore", "pipe"],
    });
    if (status !== 0) throw new Error(`The batch ended with status ${status}`);
    return Number(output[3]);
  };

  const list = save("list", 1_000_000, (n) => n);
  const [now, before] = medians(
    [CLI, buildYardstick(folder)].map((command) => () => peakOf(command, list)),
    5,
    0,
  );
  report("plain lines, against version 1.0.0", `${ms(now)} / ${ms(before)}`, now / before, 1.2);

  const [short, long] = [250_000, 1_000_000].map((rows) =>
    peakOf(
      CLI,
      save("table", rows, (n) => `name,${n},"a, b"`),
    ),
  );
  report(
    "a table's peak memory, against 250,000 rows",
    `${long.toFixed(0)} MB / ${short.toFixed(0)} MB`,
    long / short,
    1.25,
  );
}
