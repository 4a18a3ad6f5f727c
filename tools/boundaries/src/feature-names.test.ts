import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFilesIn, workspaceRoot } from '@mortise/workspace';
import { expect, it } from 'vitest';

const FEATURES = /gift|engrav|bundle|\bon[- ]?delivery/i;

const naming = (...folders) =>
  folders
    .flatMap(sourceFilesIn)
    .filter((file) => FEATURES.test(readFileSync(join(workspaceRoot, file), 'utf8')));

it('the core does not know the features that its seams were opened for', () => {
  expect(naming('libs/extensions/bundles')).not.toEqual([]);
  expect(naming('libs/kernel', 'libs/commerce', 'libs/web')).toEqual([]);
});
