/**
 * How many generated cases a test tries. `npm test` tries the first tenth, so that it stays quick. `.ci/run` sets
 * ALL_CASES=1, and tries them all.
 */
export const runs = (all) => (process.env.ALL_CASES ? all : Math.ceil(all / 10));
