import { totalOf, type Known } from '../known/known.js';
import type { Violation } from '../rules/rule.js';
import { worthReading, type Printout, type Report } from './report.js';

/** Findings go to standard error, and the counts to standard output. */
export function asText(report: Report): Printout {
  const { violations, mended } = report;
  const notes = mended.length > 0 ? [`${mended.map(describeMended).join('\n')}\n`] : [];
  return {
    error: [...notes, ...worthReading(violations).map(formatViolation)].join('\n'),
    out: summary(report),
  };
}

function formatViolation({ rule, file, line, finding, reason }: Violation): string {
  const indent = (text: string): string => text.replace(/^(?=.)/gm, '    ');
  const place = line === undefined ? file : `${file}:${line}`;
  return `error ${rule}: ${place}\n${indent(finding)}\n${indent(reason)}\n`;
}

/** The last lines of a run. */
export function summary({ violations, files, known, knownFile, mended, seconds }: Report): string {
  const folded = violations.length - worthReading(violations).length;
  return [
    folded > 0 &&
      `Not shown: ${counted(folded, 'other import')} in those cycles, which the cuts will clear.`,
    known > 0 && `${knownFile} excuses ${counted(known, 'violation')}.`,
    mended.length > 0 &&
      `${counted(totalOf(mended), 'recorded violation')} mended. Run \`mortise-architecture check --prune\`, so that none can come back.`,
    `${counted(violations.length, 'violation')} in ${counted(files, 'file')}, checked in ${seconds.toFixed(1)} s.`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A number with its noun, as in "1 file" and "2 libraries". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

function describeMended({ rule, file, subject }: Known): string {
  return `mended ${rule}: ${file} (${subject})`;
}
