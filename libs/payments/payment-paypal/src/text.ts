/** One line of at most this many UTF-16 units, cut between characters. */
export function fitted(text: string, most: number): string {
  const line = text.replace(/[\p{Cc}\p{Cs}]+/gu, ' ').trim();
  return line.length <= most ? line : `${line.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…`;
}
