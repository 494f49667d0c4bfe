/** Tells UTF-16 from UTF-8 by a byte-order mark or, with none, by where the zero bytes of ASCII characters fall. */
export function encodingOf(start: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  const sample = start.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  // Fixed-width exports leave a stray zero here and there. UTF-8 never has the 0xff of a full-width digit.
  const areStray = 8 * Math.max(...zeros) < sample.length && !sample.includes(0xff);
  if (zeros[0] === zeros[1] || areStray) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Bytes that are not valid become U+FFFD, which no number accepts. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}
