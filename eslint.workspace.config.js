// The same rules for the whole workspace at once. With a TypeScript program for each library, the
// low ones would be read and checked again for every library above them, so this has one for all.
import configs from './eslint.config.js';

const parserOptions = { project: 'tsconfig.lint.json', tsconfigRootDir: import.meta.dirname };

export default configs.map((config) =>
  config.languageOptions?.parserOptions?.projectService
    ? { ...config, languageOptions: { ...config.languageOptions, parserOptions } }
    : config,
);
