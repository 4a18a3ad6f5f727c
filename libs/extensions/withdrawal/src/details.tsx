import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { Statement } from './declaration.js';
import { detailsOf, sentenceOf } from './wording.js';

export function Details({ statement }: { readonly statement: Statement }, { t }: View): VNode {
  return (
    <>
      <p>
        <strong>{sentenceOf(statement, t)}</strong>
      </p>
      {detailsOf(statement, t).map(({ label, text }) => (
        <p>
          <small class="muted">{label}</small>
          {text.split('\n').map((line) => [<br />, line])}
        </p>
      ))}
    </>
  );
}
