// Follows an explanation as a pupil would, from its text alone. It keeps its own table, and checks each sentence against
// that table. A sentence that it does not recognise is an error.
import assert from "node:assert/strict";

const DIGIT = String.raw`(\w+(?: \(\d+\))?)`;
const DIGITS = String.raw`(\w+(?: \w+)*)`;
const NUMBER = String.raw`((?:\d+#)?[\dA-Z]+(?::\d+)*)`;
const PLACES = String.raw`(?:here and in column (\d+)|as its middle digit|as their middle digits)`;
const SUM = String.raw`(\d+(?: \+ \d+)*) = (\d+)(?: = (\d+(?: \+ \d+)+))?(?:, (?:carry|which (?:in base \d+ )?ends in ${DIGIT} and carries) (\d)(?: to column (\d+))?)?`;

const IDEAS = [
  "A palindrome reads the same",
  "Each digit goes in twice",
  "The total of each column",
  "Column 1 is on the left",
  "We first find three",
  "Now we move to the right",
  "The first digit of p3 is also its last",
  "We now work inwards",
  "In each round",
  "On the left, a carry may",
  "If (?:a|no) carry arrives",
  "To check the sum",
  "In bases 2, 3 and 4",
  "It first guesses",
  "It then starts",
  "Each digit that it picks",
  "If the columns on the left",
  "We show only the choices",
  "Only the middle digit",
];

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const numbersIn = (text) => (text.match(/\d+/g) ?? []).map(Number);

/** Returns the palindromes' values. Columns count from 1, on the left. */
export function followSteps(texts, n, base) {
  const big = BigInt(base);
  const digitsOf = (value) => (value < big ? [Number(value)] : [...digitsOf(value / big), Number(value % big)]);
  const worth = (digits) => digits.reduce((value, digit) => value * big + BigInt(digit), 0n);
  const isPalindrome = (value) => `${digitsOf(value)}` === `${digitsOf(value).reverse()}`;
  const digit = (text) => {
    const [written, value] = text.split(/ \(|\)/);
    const read = Number.parseInt(written, base > 36 ? 10 : 36);
    assert.ok(read < base && (value === undefined || Number(value) === read));
    return read;
  };
  const digits = (text) => text.split(" ").map(digit);
  const number = (text) =>
    worth(
      text
        .replace(`${base}#`, "")
        .split(base > 36 ? ":" : "")
        .map(digit),
    );
  const mirrored = (half, length) => worth(Array.from({ length }, (_, i) => half[Math.min(i, length - 1 - i)] ?? 0));
  /** The largest palindrome up to `value` has the same first half as `value`, or the next smaller one. */
  function largestIn(value) {
    const { length } = digitsOf(value);
    const half = worth(digitsOf(value).slice(0, Math.ceil(length / 2)));
    const near = [half, half - 1n].filter((each) => each >= 0n).map((each) => mirrored(digitsOf(each), length));
    const fitting = [...near, big ** BigInt(length - 1) - 1n].filter((each) => each <= value && isPalindrome(each));
    return fitting.find((each) => fitting.every((other) => other <= each));
  }

  const { length } = digitsOf(n);
  let [target, rows, carries, aside] = [n, [], {}, 0n];
  const above = (column) => digitsOf(target).at(column - 1 - length) ?? 0;
  const inColumn = (column) => rows.flatMap((row) => row[column] ?? []);
  const startOf = (row) => row.findIndex((each) => each !== undefined);
  const rowValue = (row) => worth(Array.from(row.slice(startOf(row))));
  const rest = () => rows.reduce((left, row) => left - rowValue(row), target);
  function put(p, column, mirrored, value) {
    rows[p - 1] ??= [];
    for (const place of new Set([Number(column), Number(mirrored ?? column)])) {
      assert.equal(rows[p - 1][place], undefined);
      rows[p - 1][place] = value;
    }
  }
  function putWhole(p, value) {
    assert.equal(Number(p), rows.length + 1);
    digitsOf(value).forEach((each, i, all) => void put(p, length - all.length + 1 + i, undefined, each));
  }
  /** Replaces the middle digits of a row, after checking that they are the ones that the sentence names. */
  function change(p, before, after) {
    const row = rows[p - 1];
    const from = (startOf(row) + length + 1 - digits(before).length) / 2;
    assert.deepEqual(row.splice(from, digits(before).length, ...digits(after)), digits(before));
  }
  function checkSum(column, terms, [sum, result, parts, end, carry = 0, to]) {
    if (end) assert.deepEqual([digit(end), +to], [above(column), column - 1]);
    assert.deepEqual(numbersIn(sum), terms);
    assert.equal(Number(result), total(terms));
    assert.equal(total(terms), above(column) + base * carry);
    if (parts) assert.equal(total(numbersIn(parts)), total(terms));
    assert.equal(total(terms), promisedTotals[column] ?? total(terms));
    carries[column - 1] = Number(carry);
  }
  const isSumOfTwo = (value) => {
    for (let x = 0n; 2n * x <= value; x++) if (isPalindrome(x) && isPalindrome(value - x)) return true;
    return false;
  };
  const signed = (verb, amount) => (verb === "adds" ? amount : -amount);
  let [chosen, promisedRows, promisedLengths, reserved] = [];
  let [correction, round] = [0n, 0];
  /** The totals that the text has promised for some columns. */
  const promisedTotals = {};

  const sentences = [
    [
      String.raw`n has (\d+) digits?(?: in base (\d+))?(?: \(n is your number(?:, and in base ${base} it is written ${NUMBER})?\))?\.`,
      (count, g = 10, digitsOfN) =>
        assert.deepEqual([+count, +g, digitsOfN ? number(digitsOfN) : n], [length, base, n]),
    ],
    [String.raw`It is itself a palindrome[^.]*\.`, () => assert.ok(isPalindrome(n))],
    [
      String.raw`(?:We write the palindromes|We subtract the palindromes) (p1[p\d, and]*?p\d)[^.\d]*\.`,
      (names) => {
        promisedRows = numbersIn(names).length;
      },
    ],
    [
      String.raw`We write the totals as ordinary numbers, but in base ${base} we carry 1 when a total reaches ${base}, and 2 when it reaches ${2 * base}\.`,
    ],
    [String.raw`Round (\d+) starts on the left\.`, (number) => assert.equal(+number, ++round)],
    [
      String.raw`We go back to column (\d+)(?:, where p1 must give whatever is still missing|, where (a|no) carry has arrived[^.]*)\.`,
      (column, arrived) => {
        assert.equal(+column, reserved - 1);
        if (arrived) assert.equal(carries[column], arrived === "a" ? 1 : 0);
      },
    ],
    [
      String.raw`We do not know yet whether a carry will arrive in column (\d+), so[^.]*\.`,
      (column) => assert.equal(+column, startOf(rows[1]) + 1),
    ],
    [String.raw`The prefix ${base}# means that a number is written in base ${base}\.`],
    [String.raw`Each digit is a number from 0 to ${base - 1}\.`],
    [String.raw`Letters are the digits after 9, so A means 10\.`, () => assert.equal(digit("A"), 10)],
    // These sentences state the idea, and contain no figure that depends on n.
    [`(?:${IDEAS.join("|")})[^.]*\\.`],
    [
      String.raw`The middle of p1 will be in columns (\d+) and (\d+)\. Later we may have to fix the middle digits by borrowing from these columns, but n has a 0 in column (\d+), and we cannot borrow from a 0\. So we set aside ${NUMBER}[^.]*\.(?: This amount has a (\d) in each[^.]*\.)?( A 1 in each column would not[^.]*\.)? We give the name n' to what is left: ${NUMBER} - \4 = ${NUMBER}\.`,
      (a, b, zero, taken, each, isOneTooFew, from, left) => {
        const unit = big ** BigInt(length - a) + big ** BigInt(length - b);
        const hasZero = (value) => {
          target = value;
          return above(a) * above(b) === 0;
        };
        aside = number(taken);
        assert.ok([a, b].includes(zero) && above(zero) === 0);
        assert.deepEqual([number(from), number(left), BigInt(each ?? aside / unit) * unit], [n, n - aside, aside]);
        assert.ok((!isOneTooFew || hasZero(n - unit)) && !hasZero(n - aside));
      },
    ],
    [
      String.raw`n'? starts with ${DIGITS}\. ([^:]*) p1 ([^:]*): it gets (?:${DIGIT} in columns (\d+) and (\d+)|${DIGITS} at its start and ${DIGITS} at its end)\.`,
      (start, reason, choice, single, column, mirror, pair, reversed) => {
        const [a, b, c] = digitsOf(target);
        const first = length - digitsOf(target).length + 1;
        assert.deepEqual(digits(start), [a, b, c].slice(0, digits(start).length));
        const [, trueReason, isTrue, expected] = [
          [/^copies the first digit/, /second digit is large enough/, b >= 3, [a]],
          [/^starts with one less than the first/, /second digit is less than 3\. So we borrow/, b < 3, [a - 1]],
          [
            /^starts in the second column with the largest/,
            /second digit is 0/,
            a === 1 && b === 0 && c < 4,
            [base - 1],
          ],
          [/^copies the first two/, /would then start with 0/, a === 1 && b < 3, [a, b]],
          [
            /^copies the 1 and lowers the second/,
            /third digit is also less than 3/,
            a === 1 && b < 3 && c < 3,
            [1, b - 1],
          ],
        ].find(([words]) => words.test(choice));
        assert.ok(isTrue && (reason === "In this case," || trueReason.test(reason)));
        const [, which, promised] = /(second|third) column must then add up to (\d+)/.exec(reason) ?? [];
        if (promised) promisedTotals[first + (which === "second" ? 1 : 2)] = Number(promised);
        assert.deepEqual(single ? [digit(single)] : digits(pair), expected);
        if (single) {
          assert.equal(+column, first + (/second column/.test(choice) ? 1 : 0));
          return put(1, column, mirror, expected[0]);
        }
        assert.deepEqual(digits(reversed), expected.toReversed());
        expected.forEach((each, i) => void put(1, first + i, length - i, each));
      },
    ],
    [
      String.raw`p2 starts in column (\d+), which must add up to (\d+)(?:, so that it ends in ${DIGIT} and carries 1)?\. (?:For p2 we choose ([^:]*): it|It) gets ${DIGIT} ${PLACES}(?:\.|, because)`,
      (column, promised, end, rule, given, mirror) => {
        if (rule) {
          const [, step = "no", way, from] = /^(?:(one|two) (less|more) than )?(.*)/.exec(rule);
          const start = /largest/.test(from) ? base - 1 : /smallest/.test(from) ? 1 : digit(from);
          if (!/^the/.test(from)) assert.equal(start, above(column));
          assert.equal(digit(given), start + ["no", "one", "two"].indexOf(step) * (way === "less" ? -1 : 1));
        }
        if (end) assert.deepEqual([digit(end), promised - base], [above(column), above(column)]);
        assert.equal(promisedTotals[column] ?? +promised, +promised);
        promisedTotals[column] = +promised;
        put(2, column, mirror, digit(given));
        chosen = column;
      },
    ],
    [
      String.raw`The missing (\d+) will come later[^.]*\.`,
      (missing) => assert.equal(+missing, promisedTotals[chosen] - rows[1][chosen]),
    ],
    [
      String.raw`with (only one less|only one more|the largest digit), p3 would have to start with 0[^.]*\.`,
      (what) => {
        const other = { "only one less": above(chosen) - 1, "only one more": above(chosen) + 1 }[what] ?? base - 1;
        assert.equal((rows[0][length] + other) % base, above(length));
      },
    ],
    [
      String.raw`Column (\d+) has ([^.]*), and (?:its total )?must end in ${DIGIT}\. So p(\d) gets ${DIGIT} ${PLACES}(?::|, and the column then has) ${SUM}\.`,
      (column, has, end, p, given, mirror, ...sum) => {
        if (/reserved/.test(has)) reserved = column;
        const extra = /reserved/.test(has) ? 1 : (carries[column] ?? 0);
        const known = [...inColumn(column), ...(extra ? [extra] : [])];
        for (const [, each, row] of has.matchAll(/(\d+) from p(\d)/g)) assert.equal(rows[row - 1][column], +each);
        assert.deepEqual([numbersIn(has.replace(/p\d|column \d+/g, "")), digit(end)], [known, above(column)]);
        for (const [, from] of has.matchAll(/from column (\d+)/g)) assert.equal(from - 1, +column);
        checkSum(column, [...known, digit(given)], sum);
        put(p, column, mirror, digit(given));
      },
    ],
    [
      String.raw`For now, we fill the empty middle of p1 with (a zero|two zeros)[^.]*\.`,
      (zeros) => {
        const middle = (startOf(rows[0]) + length) / 2;
        assert.equal(zeros === "a zero", Number.isInteger(middle));
        put(1, Math.floor(middle), Math.ceil(middle), 0);
      },
    ],
    [
      String.raw`Our work from the left and from the right meets in column (\d+)[^.]*\. Its digits( and the carry)?(?: from column (\d+))? give ([\d +]+) = (\d+)\. (?:That ends in ${DIGIT}, as it should, so no correction is needed|The total should be (\d+)(?:, to end in ${DIGIT} and give the carry that we have already used)?, so it is (\d+) too (small|large))\.`,
      (column, hasCarry, from, terms, sum, end, wanted = sum, wantedEnd, amount = 0, way) => {
        const actual = [...inColumn(column), ...(carries[column] ? [carries[column]] : [])];
        assert.deepEqual([numbersIn(terms), +sum, Boolean(hasCarry)], [actual, total(actual), carries[column] > 0]);
        if (from) assert.equal(from - 1, +column);
        if (end ?? wantedEnd) assert.equal(digit(end ?? wantedEnd), above(column));
        const difference = way === "small" ? 0 - amount : +amount;
        assert.deepEqual([sum - wanted, wanted % base], [difference, above(column)]);
        assert.equal(-rest(), BigInt(difference) * big ** BigInt(length - column));
      },
    ],
    [String.raw`A rule corrects this[^.]*\.`, () => assert.notEqual(rest(), 0n)],
    [
      String.raw`In p(\d), ([\w ]+) becomes ([\w ]+)(?:, which (adds|subtracts) ${NUMBER})?\.`,
      (p, before, after, verb, amount) => {
        const previous = rest();
        change(p, before, after);
        correction += previous - rest();
        if (verb) assert.equal(previous - rest(), signed(verb, number(amount)));
      },
    ],
    [
      String.raw`In total this (adds|subtracts) ${NUMBER}\.`,
      (verb, amount) => assert.equal(signed(verb, number(amount)), correction),
    ],
    [
      String.raw`The effect is to (increase|decrease) the total of column (\d+) by (\d), as we wanted\.`,
      (verb, column, units) => {
        const value = BigInt(verb === "increase" ? units : -units) * big ** BigInt(length - column);
        assert.deepEqual([value, rest()], [correction, 0n]);
      },
    ],
    [
      String.raw`Finally, we add back what we set aside\. In the middle of p1, ${DIGITS} becomes ${DIGITS}\.`,
      (before, after) => {
        change(1, before, after);
        target += aside;
      },
    ],
    [String.raw`Now the rows add up to n\.`, () => assert.deepEqual([target, rest()], [n, 0n])],
    [
      String.raw`Column 4 has only zeros[^.]*\. The method has a separate rule[^.]*\.`,
      () => {
        assert.deepEqual([above(4), ...inColumn(4)], [0, 0, 0, 0]);
        [rows, promisedRows] = [[], undefined];
      },
    ],
    [
      String.raw`We want only a small number to be left, so we try a palindrome with the first (digit|two digits) of n[^:]*: ${NUMBER}\.`,
      (copied, given) => {
        chosen = number(given);
        assert.equal(chosen, mirrored(digitsOf(n).slice(0, copied === "digit" ? 1 : 2), length));
      },
    ],
    [String.raw`But that is more than n\.`, () => assert.ok(chosen > n)],
    [
      String.raw`But that would leave ${NUMBER} - ${NUMBER} = ${NUMBER}, which is not a sum of two palindromes\.`,
      (from, taken, left) => {
        assert.deepEqual([from, taken, left].map(number), [n, chosen, n - chosen]);
        assert.ok(!isSumOfTwo(n - chosen));
      },
    ],
    [
      `The largest palindrome that is at most ${NUMBER} is ${NUMBER}[.,]`,
      (from, given) => {
        chosen = number(given);
        assert.deepEqual([number(from), chosen], [rest(), largestIn(rest())]);
      },
    ],
    [
      String.raw`but that would leave ${NUMBER}, which is not a palindrome\.`,
      (left) => assert.ok(number(left) === rest() - chosen && !isPalindrome(number(left))),
    ],
    [
      String.raw`For this case the method has a rule that picks ${NUMBER}, because what is left is then a (palindrome|sum of two palindromes)\.`,
      (given, what) => {
        chosen = number(given);
        promisedRows = rows.length + (what === "palindrome" ? 2 : 3);
      },
    ],
    [
      String.raw`The (?:first|next) is ${NUMBER}\.`,
      (given) => {
        chosen = number(given);
      },
    ],
    [
      String.raw`That is p(\d), and it leaves ${NUMBER} - ${NUMBER} = ${NUMBER}\.`,
      (p, ...numbers) => {
        assert.deepEqual(numbers.map(number), [rest(), chosen, rest() - chosen]);
        putWhole(p, chosen);
      },
    ],
    [
      String.raw`${NUMBER} is a palindrome(, like every single digit)?, so that is p(\d)\.`,
      (given, isSingle, p) => {
        assert.equal(Boolean(isSingle), number(given) < big);
        putWhole(p, number(given));
      },
    ],
    [
      String.raw`n starts with 1\. For a six-digit number that starts with 1, the method makes p1 and p2 five digits long[^.]*\. The row p3 will have (\d) digits\.`,
      (count) => {
        assert.equal(above(1), 1);
        promisedLengths = [5, 5, +count];
      },
    ],
    [
      String.raw`Column (\d) must add up to (\d+)(?:, so that it ends in (\d+) and carries (\d))?\.(?: We expect to get (\d+) from [^.]*\.| Together, [^.]* already give (\d+)\.)? So p1 and p2 can have any two digits that add up to (\d+), and we choose (\d+) for p1 and (\d+) for p2, ${PLACES}\.`,
      (column, whole, end = whole, carry = 0, kept, has, shared, x, y, mirror) => {
        assert.deepEqual([+end, +whole], [above(column), above(column) + base * carry]);
        if (has) assert.equal(+has, total(inColumn(column)) + carries[column]);
        assert.deepEqual([whole - (kept ?? has ?? 0), +x + +y], [+shared, +shared]);
        [x, y].forEach((each, i) => void put(i + 1, column, mirror, +each));
      },
    ],
    [
      String.raw`To check, we subtract p1 and p2 from n: ${NUMBER} - ${NUMBER} - ${NUMBER} = ${NUMBER}, which is p3\.`,
      (...numbers) => assert.deepEqual(numbers.map(number), [n, ...rows.map(rowValue)]),
    ],
    [
      String.raw`In base 2 every palindrome[^.]*\. Because n is even[^.]*\.( We call that number n'\.)?`,
      (isBuiltFirst) => {
        assert.ok(base === 2 && n % 2n === 0n);
        if (isBuiltFirst) target -= 1n;
      },
    ],
    [
      String.raw`Finally, we add the 1 as p(\d)\.`,
      (p) => {
        putWhole(p, 1n);
        target += 1n;
      },
    ],
    [String.raw`It needed \d+ guesses for the lengths\.`],
    [
      String.raw`It succeeded with rows of ([\d, and]+) digits(?:, after going back [\d,]+ times?)?\.`,
      (lengths) => {
        promisedLengths = numbersIn(lengths);
      },
    ],
    [
      String.raw`The total of column (\d+)(?:, with its carry of (\d),)? must end in (\d)\. The computer picks ([^:]*): ${SUM}\. The mirrored digits go in ([^.]*)\.`,
      (column, carry = 0, end, choices, ...parts) => {
        const mirrors = numbersIn(parts.pop().replace(/p\d/g, ""));
        const picks = [...choices.matchAll(/(\d) for p(\d)/g)];
        assert.deepEqual([+carry, +end], [carries[column] ?? 0, above(column)]);
        checkSum(column, [...(carry ? [+carry] : []), ...picks.map((pick) => +pick[1])], parts);
        picks.forEach(([, given, p], i) => void put(p, column, mirrors[i], +given));
      },
    ],
    [
      String.raw`The sum is correct with ([^.]*)\.`,
      (parts) => {
        for (const [, middle, p] of parts.matchAll(/(\d(?: \d)*) in p(\d)/g)) {
          const last = length - Object.keys(rows[p - 1] ?? []).length / 2;
          digits(middle).forEach((each, i) => void put(p, last - i, undefined, each));
        }
      },
    ],
  ].map(([pattern, check]) => [new RegExp(`^${pattern} ?`), check]);

  for (let unread = texts.join(" "); unread; ) {
    const [pattern, check] = sentences.find(([each]) => each.test(unread)) ?? assert.fail(`Not understood: ${unread}`);
    const [sentence, ...parts] = pattern.exec(unread);
    try {
      check?.(...parts);
    } catch (cause) {
      throw new Error(`Untrue of ${n} in base ${base}: ${sentence}`, { cause });
    }
    unread = unread.slice(sentence.length);
  }
  assert.deepEqual([target, rest()], [n, 0n]);
  assert.ok(rows.map(rowValue).every(isPalindrome));
  assert.equal(rows.length, promisedRows ?? rows.length);
  for (const [i, promised] of (promisedLengths ?? []).entries())
    assert.equal(digitsOf(rowValue(rows[i])).length, promised);
  return rows.map(rowValue);
}
