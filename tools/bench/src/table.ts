const figures = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

type Cell = string | number | undefined;

export function figure(cell: Cell): string {
  return typeof cell === 'number' ? figures.format(cell) : (cell ?? '');
}

/** In Markdown, so that it can go into the docs as it is. */
export function printTable(header: readonly string[], rows: readonly (readonly Cell[])[]): void {
  const lines = [header, header.map(() => '---'), ...rows.map((row) => row.map(figure))];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}
