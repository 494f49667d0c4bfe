import { expect, test, vi } from "vitest";
import packageJson from "../package.json";
import { hasVariants, solve } from "../src/answer.js";
import { listSums } from "../src/core/count/list.js";
import { decomposeDigits } from "../src/core/decompose.js";
import { listTwoPalindromes } from "../src/core/search/two-palindromes.js";
import { variantOf } from "../src/core/variants/index.js";
import { allSums, decompose, PalindromeError, toBigInt } from "../src/index.js";
import { LIMITS } from "../src/limits.js";
import { RequestRecord } from "../src/service/request-record.js";
import { VERSION } from "../src/version.js";
import { composerFor, PLATFORMS } from "./support/chat.js";
import { errorOf } from "./support/numbers.js";

vi.mock("../src/core/decompose.js", { spy: true });
vi.mock("../src/core/count/list.js", { spy: true });
vi.mock("../src/core/search/two-palindromes.js", { spy: true });
vi.mock("../src/core/variants/index.js", { spy: true });

test("a wrong sum is withheld", () => {
  decomposeDigits.mockReturnValueOnce({ rows: [Uint8Array.of(2, 0, 0, 2)], method: { name: "paper" } });
  expect(errorOf(() => decompose(2026))).toMatchObject({
    code: "INTERNAL",
    message: expect.stringContaining("do not add up"),
  });
});

test("so is a wrong variant, and a wrong sum in a list", () => {
  const rows = [Uint8Array.of(2, 0, 0, 2)];
  variantOf.mockReturnValueOnce({ rows, variation: { how: "drawn" } });
  listSums.mockReturnValueOnce([rows]);
  for (const ask of [() => decompose(2026, { variant: 1 }), () => [...allSums(2026)]])
    expect(errorOf(ask).message).toContain("do not add up");
});

test("any other fault of ours is a PalindromeError too", () => {
  const cause = new TypeError("a detail");
  decomposeDigits.mockImplementationOnce(() => {
    throw cause;
  });
  const error = errorOf(() => decompose(2026));
  expect(error).toBeInstanceOf(PalindromeError);
  expect(error).toMatchObject({ code: "INTERNAL", cause });
  expect(error.message).not.toContain("a detail");
});

test.each(PLATFORMS)("on %s it is an apology, and a log line without the input", async (_, platform) => {
  decomposeDigits.mockImplementationOnce(() => {
    throw new TypeError("about 987654321\nand 987654321");
  });
  const lines = [];
  const requestRecord = new RequestRecord("test", (line) => lines.push(line));
  expect(await composerFor(platform)({ text: "987654321" }, { requestRecord })).toEqual({
    private: true,
    text: expect.stringMatching(/^Sorry[^\d]*$/),
  });
  requestRecord.end();
  expect(JSON.parse(lines[0])).toMatchObject({
    level: "error",
    code: "INTERNAL",
    fault: expect.stringContaining("TypeError"),
  });
  expect(lines[0]).not.toContain("987654321");
});

test("no trace is made unless it is asked for", () => {
  decompose(2026);
  expect(decomposeDigits.mock.lastCall[3]).toBeUndefined();
});

test.each([
  [{ n: "0" }, false],
  [{ n: "1", base: 2 }, false],
  [{ n: "2" }, true],
  [{ n: "121", terms: 1 }, false],
  [{ n: "2^49", base: 2 }, true],
  // This number has only one sum of two palindromes, which is known only after a count or a search for a variant.
  [{ n: "2026", terms: 2 }, true],
  [{ n: "2026", terms: 2, count: true }, false],
  [{ n: "2026", terms: 2, variant: 3 }, false],
  [{ n: "2026", count: true }, true],
  // The one sum that is counted has two palindromes, and the usual sum has four.
  [{ n: "142", base: 2, count: true }, true],
])("hasVariants for %j is %s, without a search", (request, expected) => {
  const solution = solve(request, LIMITS.chat);
  vi.clearAllMocks();
  expect(hasVariants(solution)).toBe(expected);
  for (const search of [decomposeDigits, listSums, listTwoPalindromes, variantOf])
    expect(search).not.toHaveBeenCalled();
});

test("one search finds both the first sum of two palindromes and its variant", () => {
  vi.clearAllMocks();
  expect(decompose("10^40", { terms: 2, variant: 1 }).variant).toBe(1);
  expect(listTwoPalindromes).toHaveBeenCalledOnce();
});

test.each([
  ["10^11-2", 1],
  ["10^11", 0],
])("a variant of %s lists the sums %i times, in the library as in chat", (n, times) => {
  for (const limits of [LIMITS.library, LIMITS.chat]) {
    vi.clearAllMocks();
    expect(solve({ n, variant: 1 }, limits).answer.variant).toBe(1);
    expect(listSums).toHaveBeenCalledTimes(times);
  }
});

test("n may be text, a bigint or a safe integer", () => {
  expect([decompose(2026n), decompose(2026)]).toEqual([decompose("2026"), decompose("2026")]);
  expect(decompose(2n ** 64n, { base: 16 }).n).toBe("10000000000000000");
});

test.each([
  [2 ** 53, {}, "INVALID_NUMBER", /string/],
  [1.5, {}, "INVALID_NUMBER", /whole/],
  [Number.NaN, {}, "INVALID_NUMBER", /whole/],
  [-1n, {}, "INVALID_NUMBER", /negative/],
  [undefined, {}, "INVALID_REQUEST", /missing/],
  [["1"], {}, "INVALID_REQUEST", /string/],
  ["1", 7, "INVALID_REQUEST", /object/],
  ["1", { fewest: "yes" }, "INVALID_REQUEST", /true or false/],
  ["1", { count: 1 }, "INVALID_REQUEST", /true or false/],
  ["1", { variant: -1 }, "INVALID_REQUEST", /whole number/],
  ["1", { variant: 1, fewest: true }, "INVALID_REQUEST", /fewest/],
  ["1", { maxDigits: 0 }, "INVALID_REQUEST", /maxDigits/],
  ["1", { base: 1 }, "INVALID_BASE", /2 to 65,536/],
  ["1", { base: 7.5 }, "INVALID_BASE", /7.5/],
  ["1", { from: 65_537 }, "INVALID_BASE", /65537/],
])("%o with %o is %s", (n, options, code, message) => {
  expect(errorOf(() => decompose(n, options))).toMatchObject({ code, message: expect.stringMatching(message) });
});

test("toBigInt reads an answer's digits, and nothing else", () => {
  expect([toBigInt("7EA", 16), toBigInt("1:30:5", 60), toBigInt("0", 2), toBigInt("1E5", 16)]).toEqual([
    2026n,
    5405n,
    0n,
    0x1e5n,
  ]);
  for (const [digits, base] of [
    ["8", 7],
    ["60", 60],
    ["1+1", 10],
    ["1e999999999", 10],
    ["", 10],
    [5, 10],
  ]) {
    expect(errorOf(() => toBigInt(digits, base)).code).toBe("INVALID_NUMBER");
  }
});

test("the version is the package's", () => {
  expect(VERSION).toBe(packageJson.version);
});
