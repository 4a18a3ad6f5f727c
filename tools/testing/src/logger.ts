type Level = 'info' | 'warn' | 'error';
type Write = (facts: object, message: string) => void;

/** A logger that keeps its entries. */
export function recordingLogger(): Record<Level, Write> & { readonly entries: object[] } {
  const entries: object[] = [];
  const at =
    (level: Level): Write =>
    (facts, message) =>
      void entries.push({ ...facts, level, message });
  return { entries, info: at('info'), warn: at('warn'), error: at('error') };
}
