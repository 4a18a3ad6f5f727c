/** A variable's value, unless it is empty or `off`. */
export function switchedOn(value: string | undefined): string | undefined {
  return value === '' || value === 'off' ? undefined : value;
}
