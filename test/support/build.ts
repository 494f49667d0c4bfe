import { execFileSync } from "node:child_process";

/** The end-to-end tests run what is built, so it must be fresh. */
export default function build() {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build/index.ts"], { stdio: "inherit" });
}
