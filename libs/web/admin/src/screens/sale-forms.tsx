import type { Place } from '@mortise/inventory';
import {
  outstandingOf,
  owedOf,
  returnableUnitsOf,
  unitAccountOf,
  unitsWithout,
  unshippedUnitsOf,
  type Sale,
} from '@mortise/sale';
import { Check, Field, Form, type Staff, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { amountOf } from './sale-amount.js';
import { PlaceField } from './sale-places.js';
import { UnitFields } from './unit-fields.js';

interface SaleFormsProps {
  readonly sale: Sale;
  readonly staff: Staff;
  readonly version: string;
  readonly canShip: boolean;
  readonly places: readonly Place[];
  /** The most that the merchant sends back, because the sale's method cannot. In minor units. */
  readonly byHand: number;
}

/** The forms that this sale's state and this person's role allow. */
export function SaleForms(
  { sale, staff, version, canShip, places, byHand }: SaleFormsProps,
  { decimal, money, address, t }: View,
): VNode {
  const [unshipped, returnable, due] = [
    unshippedUnitsOf(sale),
    returnableUnitsOf(sale),
    outstandingOf(sale),
  ];
  const { status } = sale.state;
  const account = unitAccountOf(sale);
  const unpaid = unitsWithout(
    account.filter(({ paidBack }) => !paidBack),
    [],
  );
  const isCommitted = status === 'completed' && account.some(({ state }) => state === 'to-ship');
  const isUnrefunded =
    status === 'completed' && account.some((one) => one.state === 'withdrawn' && !one.paidBack);
  const { shipping, fees } = sale.totals;
  const withFees =
    shipping.amount > 0 ? t('Refund the shipping and fees too') : t('Refund the fees too');
  const charges = fees?.amount ? withFees : shipping.amount > 0 && t('Refund the shipping too');
  const mayRefund = staff.can('sales.refund');

  const panel = (name: string, title: string, button: string, fields: ComponentChildren): VNode => (
    <details
      class="panel"
      open={['payment', 'shipment'].includes(name) || address.endsWith(`/${name}`)}
    >
      <summary>{title}</summary>
      <Form action={`/admin/sales/${sale.id}/${name}`} hidden={{ version }}>
        {fields}
        <button class={name === 'cancel' ? 'danger' : undefined}>{button}</button>
      </Form>
    </details>
  );

  return (
    <>
      {staff.can('sales.collect') &&
        status === 'completed' &&
        due > 0 &&
        panel(
          'payment',
          t('Payment'),
          t('Mark as paid'),
          <Field
            name="received"
            type="decimal"
            label={t('Amount received')}
            value={decimal(amountOf(sale, due))}
            required
          />,
        )}
      {canShip &&
        staff.can('sales.ship') &&
        unshipped.length > 0 &&
        !sale.dispatchHolds?.length &&
        panel(
          'shipment',
          t('Shipment'),
          t('Ship'),
          <>
            <UnitFields sale={sale} prefix="ship" most={unshipped} />
            <PlaceField
              name="shipFrom"
              label={t('Ships from')}
              usual={t('Where it is set aside')}
              places={places}
            />
            <div class="fields">
              <Field name="carrier" label={t('Carrier')} />
              <Field name="trackingNumber" label={t('Tracking number')} />
            </div>
            <Field name="trackingUrl" type="url" label={t('Tracking link')} />
          </>,
        )}
      {mayRefund &&
        (sale.paid.amount > sale.refunded.amount + (status === 'cancelled' ? 0 : owedOf(sale)) ||
          (status === 'completed' && due > 0)) &&
        panel(
          'refund',
          t('Pay money back'),
          t('Refund'),
          <>
            {byHand > 0 && (
              <p>
                {byHand < sale.paid.amount - sale.refunded.amount
                  ? t(
                      'Beyond {amount}, a refund goes back to the part payments. Up to that, send it yourself.',
                      { amount: money(amountOf(sale, byHand)) },
                    )
                  : t('Send the money yourself.')}{' '}
                {t('This records that you have, and tells the shopper.')}
              </p>
            )}
            <UnitFields sale={sale} prefix="refund" most={unpaid} />
            {charges && <Check name="shipping" label={charges} />}
            {unshipped.length > 0 && (
              <Check
                name="restock"
                label={t('Put unshipped units back on sale. Otherwise they are written off')}
                checked
              />
            )}
            {unshipped.length > 0 && returnable.length > 0 && (
              <Check
                name="shipped"
                label={t('These are units that have shipped, and the shopper keeps them')}
              />
            )}
            <Field
              name="amount"
              type="decimal"
              label={t('Or an amount')}
              hint={t('Units are refunded with their share of discount and tax.')}
            />
          </>,
        )}
      {canShip &&
        mayRefund &&
        returnable.length > 0 &&
        panel(
          'return',
          t('Take goods back'),
          t('Take the return'),
          <>
            <UnitFields sale={sale} prefix="return" most={returnable} />
            <Check name="shelve" label={t('Put them back on the shelf')} checked />
            <PlaceField
              name="shelveIn"
              label={t('Goes back to')}
              usual={t('Where it was shipped from')}
              places={places}
            />
            <Check name="payBack" label={t('Pay back what they cost')} checked />
            <Field name="reason" label={t('Reason')} />
          </>,
        )}
      {mayRefund &&
        (status === 'awaiting-payment' || isCommitted || (canShip && isUnrefunded)) &&
        panel(
          'cancel',
          t('Call it off'),
          t('Cancel what has not shipped'),
          <p>
            {canShip
              ? t('What has not shipped goes back on sale, and its price is paid back.')
              : t('What has not shipped goes back on sale.')}
          </p>,
        )}
    </>
  );
}
