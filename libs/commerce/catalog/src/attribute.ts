import { manyService, type Service } from '@mortise/modules';
import type { AttributeValue } from '@mortise/product';

const LONGEST_VALUE = 200;

/** A typed fact that products may have, such as a screen size. A new one needs no change to any table. */
export interface Attribute {
  /** Its name in files and the API, such as `screenInches`. */
  readonly key: string;
  readonly label: string;
  readonly type: 'text' | 'number' | 'boolean';
  /** For text: the only values allowed. */
  readonly choices?: readonly string[] | undefined;
  readonly unit?: string | undefined;
  /** The path of the category whose products it is meant for. Only a module's attribute has one. */
  readonly category?: string | undefined;
}

/** Every type that an attribute can have. */
export const attributeTypes: readonly Attribute['type'][] = ['text', 'number', 'boolean'];

/** Attributes that a module defines in code. */
export type AttributeSet = readonly Attribute[];

/** The service through which modules add attributes. */
export const AttributeSet: Service<AttributeSet, 'many'> = manyService('AttributeSet');

/** The catalogue's own facets, which share one set of names with the attributes. */
const reserved = ['category', 'vendor', 'type', 'tag', 'price'];

export function faultInAttribute({ key, label, type, choices }: Attribute): string | undefined {
  if (!/^[a-z][\w-]{0,49}$/i.test(key) || key in Object.prototype) {
    return `"${key}" is not a key. Use up to 50 letters, digits and hyphens, such as screenInches.`;
  }
  if (reserved.includes(key)) return `The key "${key}" is taken by the catalogue itself.`;
  if (label.trim() === '') return 'An attribute needs a label.';
  return choices && (type !== 'text' || choices.length === 0)
    ? 'Only text can have choices, and then needs at least one.'
    : undefined;
}

export function faultInValue(
  { key, type, choices }: Attribute,
  value: AttributeValue,
): string | undefined {
  if (type === 'number') return Number.isFinite(value) ? undefined : `${key} must be a number.`;
  if (type === 'boolean')
    return typeof value === 'boolean' ? undefined : `${key} must be true or false.`;
  if (typeof value !== 'string' || value === '' || value.length > LONGEST_VALUE)
    return `${key} must be text of 1 to ${LONGEST_VALUE} characters.`;
  return choices && !choices.includes(value)
    ? `${key} must be one of: ${choices.join(', ')}.`
    : undefined;
}
