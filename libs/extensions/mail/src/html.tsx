import type { ComponentChildren, VNode } from 'preact';
import { render } from 'preact-render-to-string';
import { linesIn, present, type Letter, type Paragraph, type Part } from './letter.js';

const [INK, MUTED, RULE] = ['#1f2328', '#59616b', '#e2e0db'];

/** Many mail readers drop style sheets, so each element carries its own style. */
const styles = {
  body: `margin:0;padding:16px 12px;background:#f5f4f1;color:${INK};font:16px/1.5 -apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif;overflow-wrap:anywhere;word-break:break-word`,
  sheet: 'max-width:560px;margin:0 auto',
  shop: 'margin:8px 20px 16px;font-size:18px;font-weight:700',
  card: `padding:24px 20px 8px;background:#ffffff;border:1px solid ${RULE};border-radius:8px`,
  title: 'margin:0 0 16px;font-size:22px;line-height:1.25',
  paragraph: 'margin:0 0 20px',
  row: 'width:100%;border-collapse:collapse;font-size:16px',
  label: 'padding:3px 0;vertical-align:top',
  value: 'padding:3px 0 3px 16px;text-align:right;vertical-align:top',
  total: `margin-top:6px;border-top:1px solid ${RULE};font-weight:700`,
  small: `color:${MUTED};font-size:14px`,
  quote: `margin:2px 0 8px;padding:0 0 0 12px;border-left:3px solid ${RULE}`,
  link: `display:inline-block;padding:3px 0;color:${INK}`,
  button: `display:inline-block;padding:11px 20px;border-radius:6px;background:${INK};color:#ffffff;font-weight:600;text-decoration:none`,
};

/** A value up to this long is an amount or a date, and stays on one line. */
const LONGEST_FIGURE = 20;

/** The letter as a page that loads nothing. */
export function htmlOf({ locale, subject, paragraphs }: Letter, shopName?: string): string {
  return `<!doctype html>${render(
    <html lang={locale}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{subject}</title>
      </head>
      <body style={styles.body}>
        <div style={styles.sheet}>
          {shopName && <p style={styles.shop}>{shopName}</p>}
          <div style={styles.card}>
            <h1 style={styles.title}>{subject}</h1>
            {paragraphs.map((lines) => block(lines, styles.paragraph))}
          </div>
        </div>
      </body>
    </html>,
  )}`;
}

function block(lines: Paragraph | undefined, style: string): VNode | false {
  const shown = present(lines);
  return shown.length > 0 && <div style={style}>{shown.map(lineOf)}</div>;
}

function lineOf(line: Part | string): VNode {
  if (typeof line === 'string') return <div>{broken(linesIn(line))}</div>;
  switch (line.kind) {
    case 'row':
      return rowOf(line);
    case 'quote':
      return (
        <>
          <div style={styles.small}>{line.label}</div>
          <blockquote style={styles.quote}>{broken(linesIn(line.text))}</blockquote>
        </>
      );
    case 'address':
      return (
        <>
          <div style={styles.small}>{line.label}</div>
          <div>{broken(line.lines)}</div>
        </>
      );
    case 'link':
      return /^https?:\/\//i.test(line.url) ? (
        <div>
          <a href={line.url} style={line.isMain ? styles.button : styles.link}>
            {line.label}
          </a>
        </div>
      ) : (
        lineOf(`${line.label}: ${line.url}`)
      );
  }
}

function rowOf({ label, value = '', notes, isTotal }: Extract<Part, { kind: 'row' }>): VNode {
  const wrapping = value.length > LONGEST_FIGURE ? '' : ';white-space:nowrap';
  return (
    <table role="presentation" style={isTotal ? `${styles.row};${styles.total}` : styles.row}>
      <tbody>
        <tr>
          <td style={styles.label}>
            {label}
            {block(notes, styles.small)}
          </td>
          <td style={styles.value + wrapping}>{value}</td>
        </tr>
      </tbody>
    </table>
  );
}

function broken(lines: readonly string[]): ComponentChildren {
  return lines.map((line, index) => [index > 0 && <br />, line]);
}
