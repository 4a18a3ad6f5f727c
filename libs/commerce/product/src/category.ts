/** A shelf in the shop. What is in a category is also in those above it. */
export interface Category {
  /** Its place in the tree, such as `clothing/shirts`. It stays when the name changes. */
  readonly path: string;
  readonly name: string;
}

/** Whether `path` is the category `outer`, or lies below it. */
export function isWithin(path: string, outer: string): boolean {
  return path === outer || path.startsWith(`${outer}/`);
}
