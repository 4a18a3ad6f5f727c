import type { View } from '@mortise/web-kit';
import { fromParse5 } from 'hast-util-from-parse5';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { defaultTreeAdapter, parseFragment, type DefaultTreeAdapterMap } from 'parse5';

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

const BLOCK = /^(p|div|li|br|h\d|t[dh]|d[dt])$/i;
const SUMMARY_LENGTH = 160;
/** Walking a tree takes stack for each level, and parsing it takes time by the square of its depth. */
const DEEPEST = 256;
const MOST_ELEMENTS = 20_000;

class TooIntricate extends Error {}

/** A merchant's HTML with only its formatting left and every element closed, and how its text begins. */
export function sanitised(given: string, link?: View['link']): { html: string; summary: string } {
  const tree = sanitize(fromParse5(parsed(withLineBreaks(given))), allowed);
  if (link) relink(tree, link);
  const text = textOf(tree).replace(/\s+/g, ' ').trim();
  const summary =
    text.length > SUMMARY_LENGTH ? `${text.slice(0, SUMMARY_LENGTH).replace(/ \S*$/, '')}…` : text;
  return { html: toHtml(tree), summary };
}

/** A description with no paragraphs, lists or breaks of its own is laid out by its lines. Those within a tag do not count. */
function withLineBreaks(given: string): string {
  if (/<(p|div|br|h\d|[uod]l|table|blockquote)\b/i.test(given)) return given;
  return given
    .trim()
    .replace(/<[a-z!/][^>]*>?|(\r\n?|\n)/gi, (whole, end?: string) => (end ? '<br>' : whole));
}

/** HTML that is too deep or has too many elements gives its text alone. */
function parsed(html: string): DefaultTreeAdapterMap['documentFragment'] {
  let [depth, elements] = [0, 0];
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > DEEPEST) throw new TooIntricate();
    },
    onItemPop(): void {
      depth--;
    },
    createElement(...given: Parameters<typeof defaultTreeAdapter.createElement>) {
      if (++elements > MOST_ELEMENTS) throw new TooIntricate();
      return defaultTreeAdapter.createElement(...given);
    },
  };
  try {
    return parseFragment(html, { treeAdapter, scriptingEnabled: false });
  } catch (error) {
    if (error instanceof TooIntricate) return parseFragment(withoutTags(html));
    throw error;
  }
}

/** Each pattern may end with the text, so none is tried twice. No `<` is left to open an element. */
function withoutTags(html: string): string {
  return html
    .replace(/<(script|style)\b[^]*?(?:<\/\1|$)[^>]*>?|<!--[^]*?(?:-->|$)/gi, '')
    .replace(/<\/?([a-z][a-z\d]*)[^>]*>?/gi, (_, name: string) => (BLOCK.test(name) ? ' ' : ''))
    .replaceAll('<', '&lt;');
}

function relink(node: ReturnType<typeof sanitize>, link: (address: string) => string): void {
  if (node.type === 'element' && typeof node.properties.href === 'string')
    node.properties.href = link(node.properties.href);
  if ('children' in node) for (const child of node.children) relink(child, link);
}

function textOf(node: ReturnType<typeof sanitize>): string {
  if (node.type === 'text') return node.value;
  const inner = 'children' in node ? node.children.map(textOf).join('') : '';
  return 'tagName' in node && BLOCK.test(node.tagName) ? ` ${inner} ` : inner;
}
