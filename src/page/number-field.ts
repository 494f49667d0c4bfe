import { joinPastedLines } from "../input/files/one-number.js";
import { LINE_END } from "../input/reader/lines.js";
import { withCommas } from "../text.js";

/** A field with a million characters takes 0.2 seconds to paint in every frame, so longer text is abbreviated. */
const LONGEST_SHOWN = 10_000;
const ENDS_SHOWN = 12;

/**
 * The input field for n. This class stores the middle of a very long text, and the field shows a marker such as
 * `…999,976 more…` instead. The user can type before and after the marker. If they edit the marker itself, the text is
 * no longer a number, so they get an error and never the answer for a different number.
 */
export class NumberField {
  private readonly input: HTMLInputElement;
  private hiddenMiddle: { marker: string; text: string } | undefined;
  private joined: { text: string; lines: number } | undefined;

  constructor(input: HTMLInputElement) {
    this.input = input;
    input.addEventListener("input", () => {
      if (input.value.length > LONGEST_SHOWN) this.write(this.read());
    });
    input.addEventListener("paste", (event) => this.paste(event));
    for (const type of ["copy", "cut"] as const) input.addEventListener(type, (event) => this.copy(event));
  }

  read(): string {
    return this.expand(this.input.value);
  }

  /** A note that pasted lines were joined. It is shown for as long as the pasted text is in the field. */
  notes(): string[] {
    const { joined } = this;
    return joined && this.read().includes(joined.text)
      ? [`I joined ${withCommas(joined.lines)} lines into one number.`]
      : [];
  }

  write(text: string): void {
    if (text.length <= LONGEST_SHOWN) {
      this.input.value = text;
      return;
    }
    const middle = text.slice(ENDS_SHOWN, -ENDS_SHOWN);
    this.hiddenMiddle = { marker: `…${withCommas(middle.length)} more…`, text: middle };
    this.input.value = text.slice(0, ENDS_SHOWN) + this.hiddenMiddle.marker + text.slice(-ENDS_SHOWN);
  }

  private expand(shown: string): string {
    const { hiddenMiddle } = this;
    return hiddenMiddle ? shown.replace(hiddenMiddle.marker, () => hiddenMiddle.text) : shown;
  }

  /** The text before the selection, the selected text, and the text after it. */
  private parts(): string[] {
    const { value, selectionStart, selectionEnd } = this.input;
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    return [value.slice(0, start), value.slice(start, end), value.slice(end)];
  }

  /** The browser would put the marker on the clipboard in place of the digits that it stands for. */
  private copy(event: ClipboardEvent): void {
    const selected = this.parts()[1];
    if (this.expand(selected) === selected) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", this.expand(selected));
    if (event.type !== "cut") return;
    this.input.setRangeText("");
    this.input.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** The browser would replace line breaks with spaces, and a short last line could then be mistaken for a base. */
  private async paste(event: ClipboardEvent): Promise<void> {
    const pasted = (event.clipboardData?.getData("text") ?? "").trim();
    const lines = pasted.split(LINE_END);
    if (lines.length === 1 && pasted.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    const [before, , after] = this.parts().map((part) => this.expand(part));
    // If the lines contain words, the numbers in them are separate and must not be joined.
    const isProse = /(^|\s)\p{L}{2,}\s/u.test(pasted.slice(0, LONGEST_SHOWN)) && !/^[\da-f\s]+$/i.test(pasted);
    const text = lines.length === 1 ? pasted : isProse ? lines.join("; ") : await joinPastedLines(lines);
    if (lines.length > 1 && !isProse) this.joined = { text, lines: lines.filter((line) => line.trim()).length };
    this.write(before + text + after);
    this.input.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
