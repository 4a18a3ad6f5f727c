/** What the names of the checkout fields' controls begin with. */
export const FIELDS = 'fields';

/** What the names of a method's controls begin with. Two methods may each have an input of one name. */
export function inputsOf(methodId: string): string {
  return `input.${methodId}`;
}
