import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { Branch } from '../categories.js';

export function CategoryTree(
  { branches }: { readonly branches: readonly Branch[] },
  { address }: View,
): VNode | null {
  return branches.length === 0 ? null : (
    <ul class="tree">
      {branches.map(({ label, href, children }) => (
        <li>
          <a href={href} aria-current={address.split('?')[0] === href ? 'page' : undefined}>
            {label}
          </a>
          <CategoryTree branches={children} />
        </li>
      ))}
    </ul>
  );
}
