/** One breach of one rule. */
export interface Violation {
  readonly rule: string;
  readonly file: string;
  /** What happened, with the libraries involved. */
  readonly finding: string;
  /** Why the rule exists, and what to do instead. */
  readonly reason: string;
}

export function formatViolation({ rule, file, finding, reason }: Violation): string {
  const indent = (text: string): string => text.replace(/^/gm, '    ');
  return `error ${rule}: ${file}\n${indent(finding)}\n${indent(reason)}\n`;
}
