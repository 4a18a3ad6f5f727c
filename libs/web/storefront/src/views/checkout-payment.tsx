import type { Field, FieldValues } from '@mortise/fields';
import type { Money } from '@mortise/money';
import { DeclaredField, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { inputsOf } from '../checkout/controls.js';
import { Choices } from './choices.js';
import { fundsLabel } from './funds-label.js';

/** A way to pay, with what it asks for and what it costs. */
export interface OfferedMethod {
  readonly id: string;
  readonly label: string;
  readonly inputs?: readonly (Field & { readonly secret?: boolean | undefined })[];
  readonly fee?: Money | null;
}

/** A balance that will pay `amount` of the total. */
export interface AppliedAmount {
  readonly method: string;
  readonly account: string;
  readonly label: string;
  readonly amount: Money;
}

interface MethodsProps {
  readonly methods: readonly OfferedMethod[];
  readonly chosen: string;
  readonly typed: FieldValues;
}

/** The methods that can take what is left to pay. */
export function Methods({ methods, chosen, typed }: MethodsProps, { t, money }: View): VNode {
  const choices = methods.map((method) => ({
    id: method.id,
    label: method.fee?.amount
      ? t('{method}: {fee} fee', { method: t(method.label), fee: money(method.fee) })
      : t(method.label),
    more: (method.inputs ?? []).length > 0 && <Inputs method={method} typed={typed} />,
  }));
  return (
    <Choices
      legend={t('Payment')}
      name="paymentMethod"
      choices={choices}
      chosen={(methods.find(({ id }) => id === chosen) ?? methods[0])?.id}
    />
  );
}

interface FundsProps {
  readonly methods: readonly OfferedMethod[];
  readonly applied: readonly AppliedAmount[];
  readonly hasFocus: boolean;
}

/** Balances that pay first. Their buttons send the whole form, so that nothing typed is lost. */
export function Funds(
  { methods, applied, hasFocus }: FundsProps,
  { t, money }: View,
): VNode | null {
  return methods.length + applied.length === 0 ? null : (
    <fieldset class="funds" tabIndex={-1} autofocus={hasFocus}>
      <legend>{t('Pay from a balance')}</legend>
      {applied.length > 0 && (
        <ul class="rows" data-live="funds">
          {applied.map(({ method, account, label, amount }) => (
            <li>
              <span>{fundsLabel(label, t)}</span>
              <span class="price">{money(amount)}</span>
              <button
                class="quiet"
                name="removeFunds"
                value={`${method} ${account}`}
                aria-label={t('Remove {name}', { name: fundsLabel(label, t) })}
                formNoValidate
              >
                {t('Remove')}
              </button>
            </li>
          ))}
        </ul>
      )}
      {methods.map((method) => (
        <div class="apply">
          <Inputs method={method} typed={{}} />
          <button class="quiet" name="applyFunds" value={method.id} formNoValidate>
            {t('Apply: {method}', { method: t(method.label) })}
          </button>
        </div>
      ))}
    </fieldset>
  );
}

function Inputs({
  method,
  typed,
}: {
  readonly method: OfferedMethod;
  readonly typed: FieldValues;
}): VNode {
  return (
    <>
      {method.inputs?.map((field) => {
        const name = `${inputsOf(method.id)}.${field.name}`;
        return <DeclaredField field={field} name={name} value={typed[name]} mayStayBlank />;
      })}
    </>
  );
}
