export const LEVELS = ["easy", "medium", "hard"];

/** Works out the digit as a person would, from nothing but the words of a hint. */
export function digitFromHint(hint) {
  const [, contents, end] = /It has (.*), and its total must end in (\d)/.exec(hint);
  const known = (contents.replace(/column \d/, "").match(/\d/g) ?? []).reduce((sum, digit) => sum + Number(digit), 0);
  const carry = Math.floor((/up to (\d+)/.exec(hint)?.[1] ?? 0) / 10);
  return (Number(end) + 30 - known - carry) % 10;
}
