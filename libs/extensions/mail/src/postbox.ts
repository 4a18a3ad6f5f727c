import type { Letter } from './letter.js';
import { writeMailFile, type Topic } from './mail-folder.js';
import type { MailSettings } from './settings.js';
import { smtpFailure } from './smtp-failure.js';

const TIMEOUT_MS = 10_000;

/** A letter that has been rendered. */
interface Message extends Pick<Letter, 'to' | 'subject' | 'attachments'> {
  readonly text: string;
  readonly html?: string;
}

/** Sends a letter. One sent again under the same id replaces its file, or has the same Message-ID. */
export type Postbox = (id: string, letter: Message, topic?: Topic) => Promise<void>;

/** The mail library is loaded with the first letter. */
export function createPostbox(settings: MailSettings): Postbox {
  let opened: Promise<Postbox> | undefined;
  return async (...posting) => (await (opened ??= open(settings)))(...posting);
}

async function open({ smtpUrl, from, folder }: MailSettings): Promise<Postbox> {
  const { createTransport } = await import('nodemailer');
  const domain = /@([^@>]+)>?$/.exec(from)?.[1] ?? 'localhost';
  const message = (id: string, { to, subject, text, html, attachments = [] }: Message): object => ({
    from,
    subject,
    text,
    html,
    attachments: attachments.map(({ filename, contentType, content }) => ({
      filename,
      contentType,
      content: Buffer.from(content),
    })),
    to: { name: '', address: to },
    messageId: `<${id}@${domain}>`,
  });

  if (smtpUrl !== '') {
    const timeouts = {
      connectionTimeout: TIMEOUT_MS,
      greetingTimeout: TIMEOUT_MS,
      socketTimeout: TIMEOUT_MS,
    };
    // A password is never sent in the clear.
    const server = createTransport({
      url: smtpUrl,
      requireTLS: new URL(smtpUrl).password !== '',
      ...timeouts,
    });
    return async (id, letter) => {
      await server.sendMail(message(id, letter)).catch((error: unknown) => {
        throw smtpFailure(error, letter.to, letter.subject);
      });
    };
  }

  const composer = createTransport({ streamTransport: true, buffer: true });
  return async (id, letter, topic) => {
    const { message: bytes } = await composer.sendMail(message(id, letter));
    await writeMailFile(folder, id, bytes, topic);
  };
}
