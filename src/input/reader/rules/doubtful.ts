// The rules for texts that are ambiguous or are not whole numbers. Such a text is never answered directly. The numbers
// that it could mean are offered instead.
import { isDigitIn } from "../../numbers/literal.js";
import { findFaultIn } from "../../numbers/number.js";
import { digitsIn, type Rule } from "./rule.js";

const DIGITS_UNDERSCORE_BASE = /(?<![\w#,.']|[\da-f] )([\da-z]\w*)_([2-9]|[12]\d|3[0-6])(?![\w,.'])/gi;

/** In plain text, 1011_2 is how people write a subscript. In a program, the underscore only groups digits. */
export const UNDERSCORED_BASE: Rule = {
  name: "a number with an underscore before its last digits",
  doubt: {
    code: "AMBIGUOUS_NUMBER",
    complaint: "may be a number followed by its base, or one number with an underscore in it.",
    advice: 'Remove the underscore, or put the base first, as in "2#1011".',
  },
  isDecimal: true,
  examples: { "1011_2": ["2#1011", "10112"] },
  read(text) {
    if (!text.includes("_")) return false;
    const areDigitsIn = (digits: string, base: number): boolean =>
      !/^0[xob]/i.test(digits) && Array.from(digits).every((digit) => digit === "_" || isDigitIn(digit, base));
    const rewritten = (rewrite: (digits: string, base: string) => string): string =>
      text.replace(DIGITS_UNDERSCORE_BASE, (all, digits, base) =>
        areDigitsIn(digits, Number(base)) ? rewrite(digits, base) : all,
      );
    const prefixed = rewritten((digits, base) => `${base}#${digits}`);
    return prefixed !== text && [prefixed, rewritten((digits, base) => digits.replaceAll("_", "") + base)];
  },
};

export const DIGIT_OR_EXPONENT: Rule = {
  name: "digits with an e among them",
  doubt: {
    code: "AMBIGUOUS_NUMBER",
    complaint: 'has an "e", which may be a digit in this base, or may mean a power of ten.',
    advice: 'Put the base first, as in "16#1E5", or write the power out, as in "1*10^5".',
  },
  examples: { "1e5": ["16#1e5", "1*10^5"] },
  read: (text, { base = 10, from }) =>
    from === undefined &&
    isDigitIn("e", base) &&
    /^[\d '_]+e\d+$/i.test(text) && [`${base}#${text}`, text.replace(/e/i, "*10^")],
};

/**
 * A text of only two groups, such as `1 48`, does not match unless the second is 0, because it is a number and a base.
 */
const THOUSANDS_WITHOUT_LEADING_ZEROS = /^[1-9]\d{0,2}(?:(?: (?:0|[1-9]\d{0,2})){2,}| 0)$/;
const INDIAN_GROUPS_WITH_SPACES = /(?<![\d,.] ?)[1-9]\d?(?: [1-9]\d)+ [1-9]\d\d(?! ?\d)/g;

/**
 * PowerShell passes `1,048,576` to a program as `1 48 576`. This returns 1048576, or false for any other kind of text.
 */
export function withThousandsRestored(text: string): string | false {
  return (
    THOUSANDS_WITHOUT_LEADING_ZEROS.test(text) && text.replace(/ (\d+)/g, (_, group: string) => group.padStart(3, "0"))
  );
}

/** Indian grouping is valid, so without this rule `1 48 576` would be answered as 148576. */
export const UNEVEN_GROUPS: Rule = {
  name: "uneven groups of digits",
  doubt: {
    code: "AMBIGUOUS_NUMBER",
    complaint:
      "has fewer than three digits between two of its spaces, so a 0 may be missing. If you typed commas, your command window may have changed the number. For example, PowerShell turns 1,048,576 into 1 48 576.",
    advice: "Write the number without spaces or commas.",
  },
  isDecimal: true,
  examples: { "1 48 576": ["1048576", "148576"] },
  read(text, { isCommand }) {
    if (!isCommand) return false;
    const restored = text.replace(INDIAN_GROUPS_WITH_SPACES, (groups) => withThousandsRestored(groups) as string);
    return restored !== text && !findFaultIn(text) && [restored, text.replace(INDIAN_GROUPS_WITH_SPACES, digitsIn)];
  },
};

/** Only a long decimal may contain spaces. Otherwise `3.5 7` would be read as 3.57, instead of 3.5 and the base 7. */
const DECIMAL = /^(?:\d*|\d{1,3}[\d,.']{4,40})[.,](?:\d+|(?=[\d ]{20}) ?\d{3}[\d ]*)(?:\.{3}|…)?$/;
const COMMON_FRACTION = /^\d+\/[1-9]\d*$/;

export const FRACTION: Rule = {
  name: "a fraction",
  doubt: {
    code: "INVALID_NUMBER",
    complaint: "is not a whole number.",
    advice: 'Enter a whole number, such as "2026".',
    offersAre: "To use just its digits, as one whole number",
  },
  examples: {
    "3.14159": ["314159"],
    "1,43": ["143"],
    "22/7": [],
    "3.14159 26535 89793 23846…": ["314159265358979323846"],
  },
  read(text, { from = 10 }) {
    if (from !== 10) return false;
    if (COMMON_FRACTION.test(text)) return [];
    const separators = text.slice(0, 50).replace(/[\d ]|\.{3}$|…/g, "");
    // In 1,234.5 the last separator differs from the others, so it is the point. 1,2,3 is a list.
    const hasOnePoint = separators.indexOf(separators.slice(-1)) === separators.length - 1;
    return hasOnePoint && DECIMAL.test(text) && [digitsIn(text)];
  },
};

/** Three dots usually stand for missing digits, so they make a range only after 0 or 1. */
export const RANGE_OF_NUMBERS = /^\{?(\d{1,30}) ?(?:\.\.=?|(?<=^[01] ?)(?:\.{3}|…)) ?(\d{1,30})\}?(?= [a-z]|$)/;

export const RANGE: Rule = {
  name: "a range",
  doubt: { code: "INVALID_NUMBER", complaint: "is a range.", advice: "Ask for one number at a time." },
  examples: { "1..100": [] },
  read: (text) => RANGE_OF_NUMBERS.test(text) && [],
};

export const CUT_SHORT: Rule = {
  name: "a number with an ellipsis",
  doubt: {
    code: "INVALID_NUMBER",
    complaint: "seems to be cut short, so some of its digits are missing.",
    advice: "Paste the whole number.",
    offersAre: "To use only the digits that are there",
  },
  examples: { "314159...": ["314159"], "1234…5678": [] },
  read(text) {
    const [, before, after] = /^(\d[\d,]*)(?:\.{2,9}|…)(\d*)$/.exec(text) ?? [];
    return before !== undefined && (after ? [] : [before]);
  },
};

export const HEXADECIMAL_WITHOUT_PREFIX: Rule = {
  name: "hexadecimal digits without 0x",
  doubt: {
    code: "INVALID_NUMBER",
    complaint: "contains letters, so it is not a number in base 10.",
    advice: 'If it is in base 16 (hexadecimal), put "0x" before it.',
    offersAre: "If it is in base 16 (hexadecimal)",
  },
  examples: { "7EA": ["0x7EA"] },
  read: (text, { from, isAlone = false }) =>
    isAlone &&
    from === undefined &&
    /^[\da-f]+$/i.test(text) &&
    /\d/.test(text) &&
    /[a-f]/i.test(text) && [`0x${text}`],
};

/** With base 16, a word in capitals that has exactly one letter from G to Z is probably a mistyped number. */
export const MISTYPED_HEXADECIMAL: Rule = {
  name: "hexadecimal digits with a typo",
  doubt: {
    code: "INVALID_NUMBER",
    complaint: "contains a letter that is not a hexadecimal digit.",
    advice: "Use only 0 to 9 and A to F.",
  },
  examples: { CAFG: [] },
  read: (text, { base, from, isAlone = false }) =>
    isAlone &&
    from === undefined &&
    base === 16 &&
    /^(?=.{4})[\dA-F]*[G-Z][\dA-F]*$/.test(text) &&
    /[A-F]/.test(text) &&
    [],
};
