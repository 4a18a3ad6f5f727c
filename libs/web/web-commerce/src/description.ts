import type { Product } from '@mortise/product';
import type TurndownService from 'turndown';

/** Converting takes time by the square of the depth, so longer HTML is edited as it is. */
const MOST_TAGS = 4000;
/** What the shop shows and plain text cannot say. */
const BEYOND_TEXT = /<(dl|small|sub|sup|u)[\s>]|\s(col|row)span=/i;

/** A description as its editor sees it. */
export interface EditableDescription {
  readonly format: 'text' | 'html';
  readonly text: string;
  /** Whether changing the text gives up some of the stored formatting. */
  readonly isSimplified: boolean;
}

type Described = Pick<Product, 'descriptionHtml' | 'descriptionSource'>;

/** A description as text with a little Markdown, or as HTML if that is wanted or it is too long to convert. */
export async function editableDescription(
  product: Described | undefined,
  wantsHtml = false,
): Promise<EditableDescription> {
  const html = product?.descriptionHtml ?? '';
  const text = wantsHtml ? undefined : (product?.descriptionSource ?? (await textOf(html)));
  return text === undefined
    ? { format: 'html', text: html, isSimplified: false }
    : { format: 'text', text, isSimplified: BEYOND_TEXT.test(html) };
}

/** What to store for a description that was typed in a format. */
export async function typedDescription(
  typed: string,
  format: EditableDescription['format'],
): Promise<Described> {
  if (format === 'html') return { descriptionHtml: typed };
  return { descriptionHtml: await htmlOf(typed), descriptionSource: typed };
}

async function htmlOf(text: string): Promise<string> {
  const { default: MarkdownIt } = await import('markdown-it');
  const markdown = new MarkdownIt({ html: false, breaks: true, linkify: true });
  // The product's name is the page's only first-level heading, and the shop shows no code.
  const html = markdown.disable(['code', 'fence', 'backticks']).render(text);
  return html.replace(/<(\/?)h1>/g, '<$1h2>').trim();
}

async function textOf(html: string): Promise<string | undefined> {
  if (html === '') return '';
  if (html.split('<').length > MOST_TAGS) return undefined;
  const { default: Turndown } = await import('turndown');
  const converter = new Turndown({
    headingStyle: 'atx',
    bulletListMarker: '-',
    emDelimiter: '*',
    br: '',
  }).remove(['script', 'style', 'title', 'noscript', 'iframe']);
  addTables(converter);
  converter.addRule('struck', { filter: ['s', 'del'], replacement: (text) => `~~${text}~~` });
  try {
    return converter.turndown(html).replace(/^( *(?:-|\d+\.)) {2,3}/gm, '$1 ');
  } catch (error) {
    // HTML that is nested deeply enough overflows the stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Markdown has no table without a heading, so the first row becomes one. */
function addTables(converter: TurndownService): void {
  converter.addRule('cell', {
    filter: ['th', 'td'],
    replacement: (text) => ` ${text.trim().replace(/\s+/g, ' ').replaceAll('|', '\\|')} |`,
  });
  converter.addRule('row', { filter: 'tr', replacement: (cells) => `|${cells}\n` });
  converter.addRule('rows', { filter: ['thead', 'tbody', 'tfoot'], replacement: (rows) => rows });
  converter.addRule('table', {
    filter: 'table',
    replacement(text) {
      const rows = text.trim().split(/\n+/);
      const widths = rows.map((row) => row.split(/(?<!\\)\|/).length - 2);
      const [width, first] = [Math.max(1, ...widths), widths.findIndex((cells) => cells > 0)];
      const lines = rows.map((row, index) =>
        index === first
          ? `\n${row}${' |'.repeat(width - (widths[index] ?? 0))}\n|${' --- |'.repeat(width)}`
          : row,
      );
      return `\n\n${lines.join('\n').trim()}\n\n`;
    },
  });
}
