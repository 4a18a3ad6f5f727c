import type { Offer, OfferedVariant } from '@mortise/sale';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { variantPath } from '../paths.js';
import { valuesOf } from '../variant-choice.js';

/** More values than this scroll in a box, and a script offers to search them. */
const MOST_UNFOLDED = 30;

interface PickerProps {
  readonly offer: Offer;
  readonly shown: OfferedVariant;
  /** Which of the product's options it is for. */
  readonly place: number;
}

/**
 * One option's values. Each is a link to a variant's page and not a control, so the page can never
 * show one choice while its form holds another.
 */
export function Picker({ offer, shown, place }: PickerProps, { t }: View): VNode {
  const [option = '', chosen] = [offer.optionNames[place], shown.optionValues[place]];
  const values = valuesOf(offer, shown, place);
  const isLong = values.length > MOST_UNFOLDED;
  const marks = {
    buyable: '',
    'sold-out': t('Sold out'),
    impossible: t('Only in another combination'),
  };
  return (
    <div class="picker" role="group" aria-label={option}>
      <p data-follows={`chosen-${place}`}>
        <span class="muted">{option}:</span> {chosen}
      </p>
      {isLong && (
        <input
          type="search"
          hidden
          aria-label={t('Find: {option}', { option })}
          placeholder={t('Find: {option}', { option })}
        />
      )}
      {values.length > 1 && (
        <ul class={isLong ? 'long' : undefined} data-follows={`values-${place}`}>
          {values.map(({ value, variant, state }) => (
            <li>
              <a
                href={variantPath(offer.handle, variant.id)}
                class={state}
                title={marks[state] || undefined}
                aria-current={value === chosen ? 'true' : undefined}
              >
                {value}
                {marks[state] && <span class="unseen"> ({marks[state]})</span>}
              </a>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
