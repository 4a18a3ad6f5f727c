import { fromHtml } from 'hast-util-from-html';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';

const allowed: Schema = {
  tagNames: `a b blockquote br dd div dl dt em h2 h3 h4 h5 h6 hr i img li ol p s small span strong
    sub sup table tbody td th thead tr u ul`.split(/\s+/),
  attributes: {
    a: ['href'],
    img: ['src', 'alt'],
    td: ['colSpan', 'rowSpan'],
    th: ['colSpan', 'rowSpan'],
  },
  protocols: { href: ['http', 'https', 'mailto'], src: ['http', 'https'] },
  required: { a: { rel: 'nofollow noopener' }, img: { alt: '' } },
  strip: ['script', 'style', 'iframe', 'object', 'template', 'noscript', 'title'],
};

/** A merchant's HTML with only its formatting left, and every element closed. */
export function sanitised(html: string): string {
  return toHtml(sanitize(fromHtml(html, { fragment: true }), allowed));
}
