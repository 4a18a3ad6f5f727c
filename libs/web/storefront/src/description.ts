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

const SUMMARY_LENGTH = 160;

/** A merchant's HTML with only its formatting left and every element closed, and how its text begins. */
export function sanitised(given: string): { html: string; summary: string } {
  const tree = sanitize(fromHtml(given, { fragment: true }), allowed);
  const text = textOf(tree).replace(/\s+/g, ' ').trim();
  const summary =
    text.length > SUMMARY_LENGTH ? `${text.slice(0, SUMMARY_LENGTH).replace(/ \S*$/, '')}…` : text;
  return { html: toHtml(tree), summary };
}

function textOf(node: ReturnType<typeof sanitize>): string {
  if (node.type === 'text') return node.value;
  const inner = 'children' in node ? node.children.map(textOf).join('') : '';
  return 'tagName' in node && /^(p|div|li|br|h\d|t[dh]|d[dt])$/.test(node.tagName)
    ? ` ${inner} `
    : inner;
}
