const STAND_INS: Record<string, string> = { "`": "'", "@": "＠", "<": "‹", ">": "›", "\\": "＼", "/": "∕" };

/**
 * Inline code. It stops emphasis and emoji (`1:100:5`), but Slack still pings and links within it, and a backtick
 * would end it. So those characters, and the dot of a domain name, give way to look-alikes. A slash
 * that divides is left as it is.
 */
export function code(text: string): string {
  const inert = text
    .replace(/[`@<>\\]|(?<![\d)!] ?)\/|\/(?! ?[\d(])/g, (character) => STAND_INS[character])
    .replace(/\.(?=\p{L}{2})/gu, "․");
  return `\`${inert.trim() || " "}\``;
}

/** The text starts on its own line: phones have lost a first line that shared the fence's. */
export function fenced(text: string): string {
  return `\`\`\`\n${text}\n\`\`\``;
}
