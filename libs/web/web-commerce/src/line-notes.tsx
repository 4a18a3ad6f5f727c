import type { PricedLine } from '@mortise/pricing';
import { FilledFields, type View } from '@mortise/web-core';
import type { VNode } from 'preact';

/** What there is to say under a line's name: its fields, and what one unit is made of. */
export function LineNotes(
  { line }: { readonly line: Pick<PricedLine, 'fields' | 'fieldLabels' | 'parts'> },
  { t }: View,
): VNode {
  return (
    <>
      <FilledFields of={line} />
      {line.parts && (
        <p class="filled">
          <span>{t('Each contains:')}</span>{' '}
          {line.parts.map(({ quantity, name }) => `${quantity} × ${name}`).join(', ')}
        </p>
      )}
    </>
  );
}
