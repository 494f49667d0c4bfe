// Batches as programs print them: JSON, labelled values and aligned tables.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attempt } from "../../src/errors.js";
import { decompose } from "../../src/index.js";
import { BatchReader } from "../../src/input/files/batch.js";
import { errorOf } from "../support/numbers.js";

/** `step` lines arrive at a time. */
function entriesOf(file, column, step = Number.POSITIVE_INFINITY) {
  const reader = new BatchReader({ column }, 1000);
  const lines = file.split("\n");
  const entries = [];
  while (lines.length > 0) entries.push(...reader.push(lines.splice(0, step)));
  return [...entries, ...reader.end()];
}

/** Such as "21@1 bad@2", with each number and its line. */
function read(file, column, step) {
  return entriesOf(file, column, step)
    .filter(({ note }) => !note)
    .map(({ line, n, result }) => `${attempt(() => decompose(n ?? result.request.n)).n ?? "bad"}@${line}`)
    .join(" ");
}

const messagesOf = (file, column) =>
  entriesOf(file, column)
    .map(({ note, error }) => note ?? error?.message)
    .join(" ");

describe("JSON", () => {
  test.each([
    ["digits above 2^53", '[\n  9007199254740993,\n  "1,234"\n]', undefined, "9007199254740993@2 1234@3"],
    ["decimal points", "[1.234, 21.0, 1.000, 1e3]", undefined, "bad@1 21@1 1@1 1000@1"],
    ["other values", '[-5, null, true, "", "x",\n7]', undefined, "bad@1 bad@1 bad@1 bad@1 bad@1 7@2"],
    ["a list that is cut short", "[21,\n 32,\n 4", undefined, "21@1 32@2 bad@3"],
    ["one line that is cut short", "[21, 32, 4", undefined, "21@1 32@1 bad@1"],
    ["a comment", "// primes\n[2,\n3]", undefined, "2@2 3@3"],
    ["a comment inside", "[2,\n // odd\n3]", undefined, "2@1 3@3"],
    ["commas at the start", "[21\n,32\n]", undefined, "21@1 32@2"],
    ["a title and a code fence", "Primes\n```json\n[2,\n3]\n```", undefined, "2@3 3@4"],
    ["text after the list", "[21,\n32]\nDone", undefined, "21@1 32@2 bad@3"],
    ["an empty list", "[\n]", undefined, ""],
    ["pairs", "[[1,176],\n[2,188],\n[3]]", "2", "176@1 188@2 bad@3"],
    ["every nested number", "[1, [2, [3]],\n4]", "all", "1@1 2@1 3@1 4@2"],
    ["a list on each line", "[1,176]\n[2,188]", "2", "176@1 188@2"],
    ["objects", '[{"name": "a",\n"v": 21},\n{"v": 32, "name": "b"}]', undefined, "21@2 32@3"],
    ["JSON Lines", '{"n":5,"v":120}\n{"n":6}\n{"v":720,"n":7}\n{"v":50', "v", "120@1 bad@2 720@3 bad@4"],
    ["a nested field", '{"a":{"v":1},"v":2}\n{"a":{"v":3},"v":4}', "a.v", "1@1 3@2"],
    ["a field of one object", '{\n"good": [21, 32],\n"bad": [43]\n}', "good", "21@2 32@2"],
    ["a field after the first lines", `{"a": [\n${"1,\n".repeat(300)}1],\n"b": [43]}`, "b", "43@303"],
    ["a list after the first lines", `[\n${"7,\n".repeat(300)}[8, 9]]`, undefined, /7@301 bad@302 bad@302$/],
    ["Python's tuples", "[(1, '176'),\n (2, '188'),\n]", "2", "176@1 188@2"],
    ["NumPy", "[ 21.  32.\n  43.]", undefined, "21@1 32@1 43@2"],
    ["Mathematica", "{21, 32,\n 43}", undefined, "21@1 32@1 43@2"],
    ["a calculation in brackets", "[2 + 3]\n6", undefined, "5@1 6@2"],
    ["a title in brackets", "[notes]\n6", undefined, "6@2"],
    ["thousands in brackets", "[1,000]", undefined, "bad@1"],
    ["an object in a table", '{"a":1}\t5\n{"a":2}\t6', "2", "5@1 6@2"],
  ])("%s", (_, file, column, expected) => {
    if (expected instanceof RegExp) expect(read(file, column)).toMatch(expected);
    else expect(read(file, column)).toBe(expected);
  });

  test.each([
    ['{"n": 2026}', "JSON object, but I need a list"],
    ["{'n': 2026}", "JSON object, but I need a list"],
    ["[[1,176],[2,188]]", "--column all"],
    ['{"n":5,"v":120}\n{"n":6,"v":720}', '--column "v"'],
    ["[21,\n 32\n 43]", "line 3"],
    ["[1 000,\n 2 000]", "line 1"],
    ['["21",\n "3', "not closed"],
    [`${"[".repeat(200)}\n1`, "levels"],
  ])("%j is refused", (file, words) => {
    expect(errorOf(() => read(file)).message).toContain(words);
  });

  test("a float that a program has rounded is reported", () => {
    expect(entriesOf("[1.2345678901234568e+21]").at(-1).result.remarks).toMatchObject([{ kind: "rounded" }]);
  });

  const lists = fc.array(fc.bigInt({ min: 0n, max: 10n ** 30n }).map(String), {
    minLength: 1,
    maxLength: 300,
    size: "max",
  });
  const numbersIn = (results) => results.split(" ").flatMap((result) => /^\d+/.exec(result) ?? []);

  test("a list is read whole, however it is spaced and however its lines arrive", () => {
    const spaces = fc.constantFrom("", " ", "\n", "\n\t");
    fc.assert(
      fc.property(lists, spaces, spaces, fc.integer({ min: 1, max: 400 }), (numbers, inside, between, step) => {
        expect(numbersIn(read(`[${inside}${numbers.join(`,${between}`)}${inside}]`, undefined, step))).toEqual(numbers);
      }),
      { numRuns: 30 },
    );
  });

  test("wherever a list is cut, that is reported, and no shortened number is answered", () => {
    const file = "[1234,\n 5678, 9012\n]";
    for (let length = 1; length < file.length; length++) {
      const cut = file.slice(0, length);
      const numbers = numbersIn(read(cut));
      expect(numbers).toEqual(["1234", "5678"].slice(0, numbers.length));
      expect(messagesOf(cut)).toContain("cut short");
    }
  });
});

describe("labelled values", () => {
  describe.each([
    "n=N, value=V",
    "n=N value=V",
    "n=N\tvalue=V",
    "n = N; value = V",
    "n: N, value: V",
    "n=N&value=V",
    "Row(n=N, value=V)",
    "{ n: N, value: V },",
    'INFO n=N value="V" msg="value=1"',
  ])("%s", (format) => {
    const line = (n, value) => format.replace(/\bN\b/, n).replace("V", value);
    const file = `${line(5, 120)}\n${line(6, 720)}`;
    test("a value is chosen by its label or its position", () => {
      expect([read(file, "value"), read(file, "2")]).toEqual(["120@1 720@2", "120@1 720@2"]);
    });
    test("otherwise the labels are listed", () => {
      expect(errorOf(() => read(file)).message).toMatch(/"n" and "value".*--column/);
    });
  });

  test.each([
    ["only one number", "name=a, value=120\nname=b, value=1,720", undefined, "120@1 1720@2"],
    ["another order, and gaps", "n=5 v=120\nv=720 n=6\nn=7\nn=8 v=", "v", "120@1 720@2 bad@3 bad@4"],
    ["several numbers in a value", "n=6, factors=2, 3\nn=7, factors=7", "factors", "bad@1 7@2"],
    ["labels that change", "n=5, a(5)=120\nn=6, a(6)=720", "2", "120@1 720@2"],
    [
      "labels of several words",
      "Row count: 5, Grand sum: 120\nRow count: 6, Grand sum: 720",
      "grand sum",
      "120@1 720@2",
    ],
    ["a labelled title", "limit=100\nn=5, v=120\nn=6, v=720", "v", "120@2 720@3"],
    ["every value", "p=5 M=31", "all", "5@1 31@1"],
    ["a labelled column beside a plain one", "5\tM=31\n7\tM=127", "2", "31@1 127@2"],
    ["a plain column beside labelled ones", "a=1,b=2,2026\na=3,b=4,99", undefined, "2026@1 99@2"],
    ["words counted by --column", "n = 5 v = 120\nn = 6 v = 720", "6", "120@1 720@2"],
  ])("%s", (_, file, column, expected) => {
    expect(read(file, column)).toBe(expected);
  });

  test("one line with a single label does not hide the other lines", () => {
    expect(errorOf(() => read("limit=100\nn=5, v=120\nn=6, v=720")).code).toBe("AMBIGUOUS_NUMBER");
  });
});

describe("aligned tables", () => {
  test.each([
    [
      "blank cells",
      ["n  value  note", "1  2026   first one", "   4096   x", "3  77", "4         y"],
      "value",
      "2026@2 4096@3 77@4 bad@5",
    ],
    [
      "full and overlong cells",
      ["name       value", "alpha      2026", "alphabetic 4096", "alphabetically 77"],
      undefined,
      "2026@2 4096@3 77@4",
    ],
    [
      "spaces between thousands",
      ["city     people   note", "Oslo    709 037", "Rome  2 748 109   big"],
      "people",
      "709037@2 2748109@3",
    ],
    [
      "thousands under one another",
      ["    mass   note", "12 345 678", "23 456 789   x"],
      undefined,
      "12345678@2 23456789@3",
    ],
    ["commas between thousands", [" mass     value", "4,534 157371220", "3,867 176022011"], "1", "4534@2 3867@3"],
    [
      "cells joined without padding",
      ["name   a   b", "New York   60   8", "Oslo   353   10446", "Bergen      555"],
      "a",
      "60@2 353@3 bad@4",
    ],
    [
      "pandas",
      ["   name  big value    x", "0   a b        120  1.5", "1          7200000  NaN"],
      "big value",
      "120@2 7200000@3",
    ],
    ["pandas with a named index", ["      n", "name", "a b   5", "Oslo  6"], undefined, "5@3 6@4"],
    ["a series from pandas", ["0     21", "1    700", "Name: n, dtype: int64"], undefined, "21@1 700@2"],
    [
      "rows that pandas left out",
      ["      v", "0   100", "..  ...", "99  199", "", "[100 rows x 1 columns]"],
      undefined,
      "100@2 bad@3 199@4",
    ],
    ["R", ["    n val", "1 100 202", "2 200 409"], "n", "100@2 200@3"],
    ["R without its row labels", ["    n val", "1 100 202", "2 200 409"], "all", "100@2 202@2 200@3 409@3"],
    ["R with row names", ["           cyl  hp", "Mazda RX4    6 110", "Datsun 710   4  93"], "hp", "110@2 93@3"],
    [
      "a tibble",
      ["# A tibble: 2 × 2", "      n value", "  <int> <dbl>", "1     5   120", "2     6   720"],
      "value",
      "120@4 720@5",
    ],
    ["a vector from R", ["[1]   8  27", "[3] 125"], undefined, "8@1 27@1 125@2"],
    [
      "psql",
      [" a | value | note ", "---+-------+------", "   |  2026 | ", " x |  4096 | z", "(2 rows)"],
      undefined,
      "2026@3 4096@4",
    ],
    [
      "box characters",
      ["┌─────┬─────┐", "│ n   ┆ v   │", "│ i64 ┆ i64 │", "╞═════╪═════╡", "│ 5   ┆ 120 │", "└─────┴─────┘"],
      "v",
      "120@5",
    ],
    ["amounts in words", ["    amount  note", "12 million  x", "35 billion  y"], undefined, "12000000@2 35000000000@3"],
    ["a list of amounts in words", ["   Amounts", "1 million", "2 billion"], undefined, "1000000@2 2000000000@3"],
    ["a list under two words", ["Net worth", "120 million", "350 billion"], "net worth", "120000000@2 350000000000@3"],
    ["units", ["id,mass", "number,kg", "1,5"], "mass", "5@3"],
    ["a header above a rule", ["n   value", "id  found", "--  -----", "1   2026"], "value", "2026@4"],
    ["a header in two languages", ["Jahr,Wert", "year,value", "2026,5"], "Wert", "5@3"],
    ["a repeated header", ["name,mass", "a,5", "name,mass", "b,6"], undefined, "5@2 6@4"],
    ["typos in the first row", ["a,b", "l23,O45", "1,2"], "b", "bad@2 2@3"],
  ])("%s", (_, lines, column, expected) => {
    expect(read(lines.join("\n"), column)).toBe(expected);
  });

  test("a blank cell after the first lines", () => {
    const file = `n   value   note\n${"1   2026    x\n".repeat(300)}    4096    y`;
    expect(read(file, "value", 50)).toMatch(/2026@301 4096@302$/);
  });

  test("a row that may be a second header is not called a typo", () => {
    expect(messagesOf("Name,Wert\nname,value\na,5")).toContain("second header");
  });
});
