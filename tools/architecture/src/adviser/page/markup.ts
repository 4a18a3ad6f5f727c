/** HTML that is safe to put in a page as it is. */
export interface Markup {
  readonly source: string;
}

type Content = string | number | Markup | readonly Markup[];

/** Builds markup from a template. Strings in it are escaped, so a name stays text wherever it is put. */
export function markup(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return { source: String.raw({ raw: parts }, ...contents.map(sourceOf)) };
}

function sourceOf(content: Content): string {
  if (typeof content === 'number') return String(Math.round(content * 10) / 10);
  if (typeof content === 'string')
    return content.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
  return 'source' in content ? content.source : content.map(({ source }) => source).join('');
}
