// Advice must name the control that the person has, which differs from one interface to the next.

/** Each function returns a phrase that completes a sentence such as "To get an ordinary sum, ...". */
export interface Controls {
  set(option: string, value?: number): string;
  unset(option: string): string;
}

/** The option's name on the command line, such as `count-at-least`. */
export function flagName(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

const named = (noun: string): Controls => ({
  set: (option, value) => `set the ${noun} "${option}" to ${value ?? true}`,
  unset: (option) => `leave out the ${noun} "${option}"`,
});

export const LIBRARY_OPTIONS = named("option");
export const HTTP_FIELDS = named("field");
export const SHELL_FLAGS: Controls = {
  set: (option, value) => `use --${flagName(option)}${value === undefined ? "" : ` ${value}`}`,
  unset: (option) => `leave out --${flagName(option)}`,
};
export const TYPED_WORDS: Controls = {
  set: (option, value) => `add "${option}${value === undefined ? "" : ` ${value}`}"`,
  unset: (option) => `leave out "${option}"`,
};
