import type { MailAttachment, Visit } from '@mortise/web-kit';

/** The forms in which a document can be downloaded. */
export const formats = ['pdf', 'xml'] as const;

/** Answers with a file that no cache or search engine may keep. */
export function download(reply: Visit['reply'], file: MailAttachment): Visit['reply'] {
  return reply
    .type(file.contentType)
    .headers({
      'content-disposition': `attachment; filename="${file.filename}"`,
      'cache-control': 'no-store',
      'x-robots-tag': 'noindex',
    })
    .send(file.content);
}
