import { oneService, type Service } from '@mortise/modules';

/** A piece of a mail. Every string in it is plain text, in the reader's language, and never becomes markup. */
export type MailBlock =
  | { readonly kind: 'paragraph'; readonly text: string }
  /** What somebody typed. It is set apart, so that it cannot pass for the sender's own words. */
  | { readonly kind: 'quote'; readonly label: string; readonly text: string }
  /** `url` is an absolute http or https address. Any other is shown as text. */
  | { readonly kind: 'link'; readonly label: string; readonly url: string };

/** A file that goes with a mail. */
export interface MailAttachment {
  readonly filename: string;
  /** Such as `application/pdf`. */
  readonly contentType: string;
  readonly content: Uint8Array;
}

/** A mail to one person. */
export interface Mail {
  /** Letters, digits and underscores. A mail that is sent again under one id has the same Message-ID. */
  readonly id: string;
  /** Left out, the mail goes to the site's owner. */
  readonly to?: string | undefined;
  /** The language that it is written in. */
  readonly locale: string;
  /** The scope of settings, such as a market's id, under whose name and sender it goes out. */
  readonly scope?: string | undefined;
  readonly subject: string;
  readonly blocks: readonly MailBlock[];
  readonly attachments?: readonly MailAttachment[] | undefined;
  /** The record that it is about. Erasing a person who has this id among their references removes any copy that was kept. */
  readonly topic?: { readonly id: string; isErased(): Promise<boolean> } | undefined;
}

/** Sends mail. */
export interface Mailer {
  /** Throws if the mail was not sent. Call it from an event's listener, which is tried again, and outside any transaction. */
  send(mail: Mail): Promise<void>;
}

/** The service through which modules send mail. A site may have none, so use it with `ifProvided`. */
export const Mailer: Service<Mailer, 'one'> = oneService('Mailer');
