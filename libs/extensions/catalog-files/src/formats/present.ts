/** Drops the keys whose value is `undefined`, so that they leave stored values alone. */
export function present<T extends object>(
  values: T,
): { [Key in keyof T]?: Exclude<T[Key], undefined> } {
  const kept: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(values)) if (value !== undefined) kept[key] = value;
  // The cast is safe, because the condition above has checked what the return type says.
  return kept as { [Key in keyof T]?: Exclude<T[Key], undefined> };
}
