import type { MailAttachment } from '@mortise/web-kit';

/** A line that is more than plain words. */
export type Part =
  /** A figure with its label, and under it any notes. */
  | {
      readonly kind: 'row';
      readonly label: string;
      readonly value?: string;
      readonly notes?: readonly Line[];
      readonly isTotal?: boolean;
    }
  /** What somebody typed. */
  | { readonly kind: 'quote'; readonly label: string; readonly text: string }
  | { readonly kind: 'address'; readonly label: string; readonly lines: readonly string[] }
  | {
      readonly kind: 'link';
      readonly label: string;
      readonly url: string;
      /** The thing to do next. HTML shows it as a button. */
      readonly isMain?: boolean;
      /** The line for plain text, if "label: url" will not do. */
      readonly inText?: string;
    };

/** A line of a letter. One that is empty, or is no text or part, is left out. */
export type Line = Part | string | false | null | undefined;
export type Paragraph = readonly Line[];

/** What a mail says, before it is rendered as text and as HTML. No string in it is markup. */
export interface Letter {
  readonly to: string;
  readonly locale: string;
  /** The market under whose name it goes out. Absent for the default one. */
  readonly scope?: string | undefined;
  readonly subject: string;
  readonly paragraphs: readonly Paragraph[];
  readonly attachments?: readonly MailAttachment[] | undefined;
}

export function present(lines: readonly Line[] = []): (Part | string)[] {
  return lines.filter((line): line is Part | string => Boolean(line));
}

/** Splits at everything that a mail reader may show as a line break. */
export function linesIn(text: string): string[] {
  return text.split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/);
}
