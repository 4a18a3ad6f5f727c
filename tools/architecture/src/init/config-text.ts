import type { Architecture } from '../config/architecture.js';
import type { Link } from './depth.js';
import type { Suggestion } from './suggestions.js';

const WIDTH = 100;
const CUTS_AT_MOST = 12;

const NOTES: Readonly<Record<string, string>> = {
  layers: 'Lowest first. A failure quotes the reason, so write it for whoever meets the failure.',
  loose: 'Code that belongs to no library. A library may import it only by a `file:` selector.',
  tests: 'What tests import beyond their own layers.',
};

/** The source of architecture.config.ts. */
export function configText(
  architecture: Architecture,
  suggestions: readonly Suggestion[],
  cut: readonly Link[],
): string {
  const stated = Object.entries(architecture).map(
    ([key, value]) => `  // ${NOTES[key]}\n${member(key, value, '  ')}`,
  );
  const suggested = suggestions.map(({ why, adds }) =>
    [why, ...Object.entries(adds).map(([key, value]) => member(key, value, '', WIDTH - 5))]
      .join('\n')
      .replace(/^/gm, '  // '),
  );
  return [
    '// Proposed by `mortise-architecture init` from the imports that existed. It is yours to edit.',
    ...cutNote(cut),
    `import type { Architecture } from '@mortise/architecture';`,
    '',
    'export default {',
    [...stated, ...suggested].join('\n\n'),
    '} satisfies Architecture;',
    '',
  ].join('\n');
}

function cutNote(cut: readonly Link[]): string[] {
  if (cut.length === 0) return [];
  const arrows = cut.slice(0, CUTS_AT_MOST).map(({ from, to }) => `  ${from} -> ${to}`);
  return [
    'The code had cycles. This is the nearest architecture without any, and leaves out:',
    ...arrows,
    ...(cut.length > arrows.length ? [`  and ${cut.length - arrows.length} more`] : []),
  ].map((line) => `// ${line.replace(/[\r\n\u2028\u2029]/g, ' ')}`);
}

function member(key: string, value: unknown, indent: string, width = WIDTH): string {
  const start = `${indent}${/^[a-z_$][\w$]*$/i.test(key) ? key : quoted(key)}:`;
  const line = `${start} ${inline(value)},`;
  if (line.length <= width && key !== 'layers') return line;
  if (typeof value === 'string') return `${start}\n${indent}  ${quoted(value)},`;
  return `${start} ${spread(value, indent, width)},`;
}

function spread(value: unknown, indent: string, width: number): string {
  if (typeof value !== 'object' || value === null) return inline(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const items = value.map((item) => `${inner}${spread(item, inner, width)},`);
    return `[\n${items.join('\n')}\n${indent}]`;
  }
  const members = Object.entries(value).map(([key, each]) => member(key, each, inner, width));
  return `{\n${members.join('\n')}\n${indent}}`;
}

function inline(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  const members = Object.entries(value).map(([key, each]) => `${key}: ${inline(each)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
