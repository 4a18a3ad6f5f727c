import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TESTS, findProjects, sourceFilesIn, workspaceRoot } from '@mortise/workspace';
import { expect, it } from 'vitest';

const read = (path) => readFileSync(join(workspaceRoot, path), 'utf8');

it('docs/errors.md lists exactly the error codes in the source', () => {
  const source = ['libs', 'apps/shop']
    .flatMap(sourceFilesIn)
    .filter((file) => !new RegExp(TESTS).test(file))
    .map(read)
    .join();
  const coded = /(?:new MortiseError\(\s*'[\w-]+',\s*|new Fault\(\s*|\bcode: )'([a-z-]+)'/g;
  const codes = new Set([...source.matchAll(coded)].map(([, code]) => code));
  const listed = new Set(
    [...read('docs/errors.md').matchAll(/^\| `([a-z-]+)`/gm)].map(([, code]) => code),
  );
  expect([...listed].sort()).toEqual([...codes].sort());
});

it('every link in the docs leads to a file and a heading that exist', () => {
  const pages = [
    'README.md',
    ...readdirSync(join(workspaceRoot, 'docs'), { recursive: true })
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
    ...findProjects().map(({ root }) => `${root}/README.md`),
  ];
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return (
          !existsSync(join(workspaceRoot, target)) ||
          (anchor && !anchorsOf(target).includes(anchor))
        );
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
