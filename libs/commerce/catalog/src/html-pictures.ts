const TAG = /<img\s[^<>]*>/gi;
/** Every attribute is matched in turn, so that `src=` within another's value is passed over. */
const ATTRIBUTE = /([^\s=]+)(?:\s?=\s?("[^"]*"|'[^']*'|[^\s"'>]+))?/g;

/** Replaces the address of each picture in some HTML for which `change` gives another. All else stays as written. */
export function changePicturesIn(
  html: string,
  change: (url: string) => string | undefined,
): string {
  return html.replace(TAG, (tag) =>
    tag.replace(ATTRIBUTE, (whole, name: string, value?: string) => {
      if (name.toLowerCase() !== 'src' || !value) return whole;
      const written = value.replace(/^["']|["']$/g, '').trim();
      const url = change(written.replace(/&(amp|#0?38);/g, '&').replace(/^\/\//, 'https://'));
      return url ? `src="${url.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"` : whole;
    }),
  );
}

/** The address of each picture in some HTML. */
export function picturesIn(html: string): string[] {
  const urls: string[] = [];
  changePicturesIn(html, (url) => void urls.push(url));
  return urls;
}
