import type { Fault } from '../declarations/faults.js';

/** What a library publishes. */
export interface PublishedApi {
  readonly entries: readonly EntryApi[];
  /** With any of these, the declarations are incomplete. */
  readonly faults: readonly Fault[];
}

/** What one entry point offers. */
export interface EntryApi {
  readonly specifier: string;
  readonly names: readonly string[];
  /** The library's own exports that have no doc comment, with the files that declare them. */
  readonly undocumented: readonly { readonly name: string; readonly file: string }[];
  /** The declarations of the exports, and of all in the library that they mention. */
  readonly declarations: string;
}

export function textOfReport(entries: readonly EntryApi[], command: string): string {
  return [
    `# Published API\n\nWritten by \`${command}\`. A change here is a change for every user.\n`,
    ...entries.map(
      ({ specifier, declarations }) => `## ${specifier}\n\n\`\`\`ts\n${declarations}\n\`\`\`\n`,
    ),
  ].join('\n');
}
