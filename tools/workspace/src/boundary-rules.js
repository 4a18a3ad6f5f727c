/**
 * ESLint's share of the boundaries: what cannot be seen from imports alone.
 * @returns {import('eslint').Linter.Config[]}
 */
export function boundaryRules() {
  const message = 'Only apps and tools read the environment. Declare a setting instead.';
  return [
    {
      files: ['libs/**/*.{ts,tsx}'],
      rules: {
        'no-restricted-properties': ['error', { object: 'process', property: 'env', message }],
      },
    },
  ];
}
