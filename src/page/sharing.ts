import { formatFile } from "../render/report.js";
import { formatTable } from "../render/table.js";
import type { Solution } from "../solution.js";
import { byId, element } from "./dom.js";

export function tell(message: string): void {
  byId("done").textContent = message;
}

export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(`${what} copied.`);
  } catch {
    tell("The browser did not allow copying. Download works too.");
  }
}

export function copyTable({ answer }: Solution): Promise<void> {
  return copy(formatTable(answer), "Table");
}

export function download(solution: Solution): void {
  const href = URL.createObjectURL(new Blob([formatFile(solution)], { type: "text/plain" }));
  Object.assign(element("a"), { href, download: "palindromes.txt" }).click();
  // The browser reads the file a moment after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
