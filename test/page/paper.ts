import { execFileSync } from "node:child_process";

/** Prints the page to PDF, and returns the text of each sheet of paper. */
export async function printed(page, format) {
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], {
    input: await page.pdf({ format }),
    encoding: "utf8",
  });
  return text.split("\f").slice(0, -1);
}
