export const SURVIVORS: Record<string, string[]> = {};
