import { conformanceChecks } from './index.js';

/** The names of the checks that a subject fails. */
export async function failuresOf(open) {
  const checks = await conformanceChecks(open);
  const results = await Promise.allSettled(checks.map(({ run }) => run()));
  return checks.filter((_, index) => results[index].status === 'rejected').map(({ name }) => name);
}
