export const LEVELS = ["easy", "medium", "hard"];

/** Plays a posted puzzle to its end. `click(reply, label)` returns the reply to a click. */
export async function solvedGame(post, click) {
  let game = await click(post, "Play");
  while (game.buttons.Hint) game = await click(game, digitFromHint((await click(game, "Hint")).text));
  return game;
}

/** Works out the digit as a person would, from nothing but the words of a hint. */
export function digitFromHint(hint) {
  const [, contents, end] = /It has (.*), and its total must end in (\d)/.exec(hint);
  const known = (contents.replace(/column \d/, "").match(/\d/g) ?? []).reduce((sum, digit) => sum + Number(digit), 0);
  const carry = Math.floor((/up to (\d+)/.exec(hint)?.[1] ?? 0) / 10);
  return (Number(end) + 30 - known - carry) % 10;
}
