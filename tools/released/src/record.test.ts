import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, writeFiles } from '@mortise/testing';
import { expect, it } from 'vitest';
import { checkReleases } from './check.js';
import { digestOf } from './record.fixture.js';
import { readRecord, recordRelease } from './record.js';

const releases = join(import.meta.dirname, '../releases');

it('no record, and no program of a release, has changed by a byte', () => {
  const digests = readdirSync(releases).map((version) => [
    version,
    digestOf(join(releases, version)),
  ]);
  // A new release adds a line. If an old line fails, restore the record and leave the line alone.
  expect(Object.fromEntries(digests)).toEqual({
    '0.1.0': 'c740e1397f902f6caa0d3e61d06c4bf8',
  });
});

it('a release cannot be recorded again', async () => {
  const folder = scratchFolder();
  writeFiles(folder, {
    'package.json': '{ "version": "1.0.0" }',
    'releases/1.0.0/types.txt': 'kept',
  });
  const before = digestOf(folder);
  await expect(recordRelease(folder, join(folder, 'releases'))).rejects.toThrow(
    '1.0.0 is already recorded',
  );
  expect(digestOf(folder)).toBe(before);
});

it('a missing or an emptied record is an error, and never a pass', async () => {
  const folder = scratchFolder();
  await expect(checkReleases(folder, folder)).rejects.toThrow('There is no record');
  cpSync(join(releases, '0.1.0'), folder, { recursive: true });
  writeFiles(folder, { 'routes.txt': '' });
  expect(() => readRecord(folder)).toThrow(/routes.txt .* is empty/);
});
