import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceRoot } from '@mortise/workspace';

const page = readFileSync(join(workspaceRoot, 'docs/add-a-payment-method.md'), 'utf8');

/** The tutorial's blocks of code, by the file name in the line above each. */
export function tutorialFiles() {
  const blocks = [...page.matchAll(/`([\w.-]+)`:\n\n```\w+\n([^]*?)```/g)];
  return Object.fromEntries(blocks.map(([, name, text]) => [name, text]));
}

/** The first block of commands below a heading, each as its words. */
export function tutorialCommands(heading) {
  const [, lines] = new RegExp(`## ${heading}\\n[^]*?\`\`\`sh\\n([^]*?)\\n\`\`\``).exec(page);
  return lines.split('\n').map((line) => line.split(' '));
}
