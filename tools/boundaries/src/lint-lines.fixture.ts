// A program that lints each line that it is given, with eslint.config.js as an editor loads it.
// It leaves out the rules that need types, which are slow.
import { ESLint } from 'eslint';

const eslint = new ESLint({
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  ruleFilter: ({ ruleId }) => !ruleId.startsWith('@typescript-eslint/'),
});

const results = [];
for (const [library, line] of JSON.parse(process.argv[2])) {
  const filePath = `libs/commerce/${library}/src/index.ts`;
  const [{ messages }] = await eslint.lintText(`${line}\n`, { filePath });
  results.push(messages.map(({ ruleId, message }) => `${ruleId} ${message}`).join('\n'));
}
console.log(JSON.stringify(results));
