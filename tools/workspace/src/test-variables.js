/** Every variable that can change a test's result. Nx makes each an input of the tests. */
export const testVariables = [
  'MORTISE_SAMPLES',
  'MORTISE_TEST_CHROMIUM',
  'MORTISE_TEST_PACKAGED',
  'MORTISE_TEST_PGBOUNCER',
  'MORTISE_TEST_POSTGRES',
  'MORTISE_TEST_SEEDS',
  'MORTISE_TEST_STRICT',
  'MORTISE_WRITE_RELEASE',
  // The architecture check writes its annotations with paths from here.
  'GITHUB_WORKSPACE',
  // Node reads these, for dates and for the order of words.
  'TZ',
  'LANG',
  'LC_ALL',
];

/**
 * Takes out a developer's own shop settings, which a shop that a test starts would otherwise obey.
 * @param {Record<string, string | undefined>} environment
 */
export function removeShopSettings(environment) {
  for (const name of Object.keys(environment)) {
    const isForTests = name.startsWith('MORTISE_TEST_') || testVariables.includes(name);
    if (name.startsWith('MORTISE_') && !isForTests) Reflect.deleteProperty(environment, name);
  }
}
