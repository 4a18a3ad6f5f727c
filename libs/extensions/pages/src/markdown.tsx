import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';

/** Markdown as HTML. HTML in the text stays text. The parser is loaded with the first page. */
export async function htmlOf(text: string, link?: View['link']): Promise<string> {
  const { default: MarkdownIt } = await import('markdown-it');
  // An address in an imprint is typed on several lines, and must stay so.
  const parser = new MarkdownIt({ html: false, breaks: true, linkify: true });
  parser.validateLink = isSafeLink;
  const tokens = parser.parse(text, {});
  // The page's title is its only first-level heading.
  if (tokens.some(({ tag }) => tag === 'h1')) {
    for (const token of tokens)
      if (/^h[1-5]$/.test(token.tag)) token.tag = `h${Number(token.tag[1]) + 1}`;
  }
  // A link within the shop keeps its reader in their market and language.
  for (const token of tokens.flatMap(({ children }) => children ?? []))
    if (link && token.type === 'link_open')
      token.attrSet('href', link(String(token.attrGet('href'))));
  return parser.renderer.render(tokens, parser.options, {});
}

export async function rendered(text: string, link?: View['link']): Promise<VNode> {
  return <div class="prose" dangerouslySetInnerHTML={{ __html: await htmlOf(text, link) }} />;
}

/** The address is read as a browser would read it, and a relative one takes the scheme of the base. */
function isSafeLink(url: string): boolean {
  return /^(https?|mailto|tel):$/.test(URL.parse(url, 'https://shop.invalid')?.protocol ?? '');
}
