import type { View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';

interface ChoicesProps {
  readonly legend: string;
  readonly name: string;
  /** `more` belongs to its choice, and is seen while that is chosen. */
  readonly choices: readonly {
    readonly id: string;
    readonly label: string;
    readonly price?: string;
    readonly more?: ComponentChildren;
  }[];
  readonly chosen: string | undefined;
}

/** Radio buttons, of which checkout needs one. */
export function Choices({ legend, name, choices, chosen }: ChoicesProps, { t }: View): VNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      {choices.length === 0 && (
        <p class="muted">{t('None is available for this basket and address.')}</p>
      )}
      {choices.map(({ id, label, price, more }) => (
        <>
          <label class="choice">
            <input type="radio" name={name} value={id} checked={id === chosen} />
            <span>
              {label}
              {price && <span class="unseen">: </span>}
            </span>
            {price && <span class="price">{price}</span>}
          </label>
          {more && <div class="more">{more}</div>}
        </>
      ))}
    </fieldset>
  );
}
