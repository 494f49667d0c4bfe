/** 0, 1, ..., count - 1 */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

/** Every list whose first item is below the first limit, its second below the second, and so on. */
export function combinations(...limits: number[]): number[][] {
  return limits.reduce<number[][]>(
    (lists, limit) => lists.flatMap((list) => upTo(limit).map((i) => [...list, i])),
    [[]],
  );
}
