import type { ColouredTable } from "../render/picture/coloured-table.js";
import { drawColoured } from "../render/picture/svg.js";
import { formatFile } from "../render/report.js";
import { formatTable } from "../render/table.js";
import type { Solution } from "../solution.js";
import { byId, element } from "./dom.js";

/** The saved picture is this many times as wide as the drawing, so that it looks sharp on a phone. */
const SHARPNESS = 2;
const NO_PICTURE = "The browser could not make the picture.";

/** `place` is the ID of the element that shows the message. */
export function tell(message: string, place: string = "done"): void {
  byId(place).textContent = message;
}

export async function copy(text: string, what: string, place?: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(`${what} copied.`, place);
  } catch {
    tell(`The browser did not allow copying.${place ? "" : " Use Download instead."}`, place);
  }
}

export function copyTable({ answer }: Solution): Promise<void> {
  return copy(formatTable(answer) + (answer.base === 10 ? "" : `\n\nThe table is in base ${answer.base}.`), "Table");
}

export function download(solution: Solution): void {
  save(new Blob([formatFile(solution)], { type: "text/plain" }), "palindromes.txt");
}

/** Saves a PNG, because photo albums and chat apps often cannot show SVG. */
export async function savePicture(coloured: ColouredTable): Promise<void> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([drawColoured(coloured)], { type: "image/svg+xml" }));
  try {
    await image.decode();
    const canvas = Object.assign(element("canvas"), {
      width: SHARPNESS * image.width,
      height: SHARPNESS * image.height,
    });
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob((png) => (png ? save(png, "palindromes.png") : tell(NO_PICTURE)));
  } catch {
    tell(NO_PICTURE);
  }
  URL.revokeObjectURL(image.src);
}

function save(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(element("a"), { href, download: name }).click();
  // The browser reads the file a moment after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
