/** For generated input. It is fixed, unless `MORTISE_TEST_SEEDS` begins with another. */
export const seed: number = parseInt(process.env.MORTISE_TEST_SEEDS ?? '7');
