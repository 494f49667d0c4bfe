/** A number's digits, least significant first, so that `n[i]` is the paper's δ_i. The number 0 has one digit. */
export type Digits = Uint8Array | Uint16Array;

/**
 * Returns an array of `length` zeros. It uses bytes if the base allows, because allocating millions of digits costs as
 * much as adding them.
 */
export function newDigits(length: number, g: number): Digits {
  return g <= 256 ? new Uint8Array(length) : new Uint16Array(length);
}

export function digitsFrom(values: readonly number[], g: number): Digits {
  // This loop is three times as fast as passing the list to the constructor of the typed array.
  const digits = newDigits(values.length, g);
  for (let i = 0; i < values.length; i++) digits[i] = values[i];
  return digits;
}

/** The paper's D(a): the digit that is congruent to `a` modulo `g`. */
export function D(a: number, g: number): number {
  const rest = a % g;
  // If `a` is a negative multiple of g, then `a % g` is -0. Adding 0 turns that into an ordinary 0.
  return rest < 0 ? rest + g : rest + 0;
}

/** Sets a digit and its mirror image, which keeps the row a palindrome. */
export function setPair(row: Digits, index: number, digit: number): void {
  row[index] = digit;
  row[row.length - 1 - index] = digit;
}

export function isPalindrome(row: Digits): boolean {
  for (let low = 0, high = row.length - 1; low < high; low++, high--) {
    if (row[low] !== row[high]) return false;
  }
  return true;
}

export function withoutLeadingZeros(digits: Digits): Digits {
  let length = digits.length;
  while (length > 1 && digits[length - 1] === 0) length--;
  return length === digits.length ? digits : digits.slice(0, length);
}

/** Subtracts `amount * g^column` in place. The caller must ensure that the result is not negative. */
export function subtractAt(digits: Digits, column: number, amount: number, g: number): void {
  for (let i = column, owed = amount; owed > 0 && i < digits.length; i++) {
    const difference = digits[i] - owed;
    owed = difference < 0 ? 1 : 0;
    digits[i] = difference + owed * g;
  }
}

/** Returns a - b, without leading zeros. The caller must ensure that a >= b. */
export function difference(a: Digits, b: Digits, g: number): Digits {
  const result = newDigits(a.length, g);
  for (let i = 0, borrow = 0; i < a.length; i++) {
    const column = a[i] - (i < b.length ? b[i] : 0) - borrow;
    // The shift extracts the sign bit, so the borrow is 1 if the column is negative.
    borrow = column >>> 31;
    result[i] = column + borrow * g;
  }
  return withoutLeadingZeros(result);
}

/** Adds any number of rows, in time proportional to their combined length. */
export function sumOf(rows: readonly Digits[], g: number): Digits {
  // The extra columns hold the carry of up to 2^16 rows, even in base 2.
  const sum = newDigits(Math.max(...rows.map(({ length }) => length)) + 16, g);
  for (const row of rows) {
    for (let i = 0, carry = 0; i < row.length || carry > 0; i++) {
      const column = sum[i] + (i < row.length ? row[i] : 0) + carry;
      carry = column >= g ? 1 : 0;
      sum[i] = column - carry * g;
    }
  }
  return withoutLeadingZeros(sum);
}

/** A comparator that sorts larger numbers first. The numbers must have no leading zeros. */
export function largestFirst(a: Digits, b: Digits): number {
  if (a.length !== b.length) return b.length - a.length;
  let i = a.length - 1;
  while (i > 0 && a[i] === b[i]) i--;
  return b[i] - a[i];
}

/** The carry into each column when the rows are added. */
export function carriesOf(rows: readonly Digits[], columns: number, g: number): Digits {
  const carries = newDigits(columns, g);
  for (let i = 0; i + 1 < columns; i++) {
    let sum = carries[i];
    for (const row of rows) if (i < row.length) sum += row[i];
    carries[i + 1] = Math.floor(sum / g);
  }
  return carries;
}
