import type { PricedLine } from '@mortise/pricing';
import { LineNotes, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { Thumbnail } from './parts.js';

/** What is being bought, with pictures, above its totals. */
export function OrderedLines(
  { lines }: { readonly lines: readonly PricedLine[] },
  { money }: View,
): VNode {
  return (
    <ul class="ordered">
      {lines.map((line) => (
        <li>
          <Thumbnail url={line.imageUrl} />
          <div>
            {line.quantity} × {line.name}
            {line.variantName && <p class="muted">{line.variantName}</p>}
            <LineNotes line={line} />
          </div>
          <span>{money(line.total)}</span>
        </li>
      ))}
    </ul>
  );
}
