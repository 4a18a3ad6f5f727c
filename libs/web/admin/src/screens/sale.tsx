import { awaitingMerchantOf, type Purchase } from '@mortise/checkout';
import { MortiseError } from '@mortise/modules';
import { add } from '@mortise/money';
import {
  canCorrectAddress,
  owedOf,
  returnableUnitsOf,
  unitAccountOf,
  unitsWithout,
  unshippedUnitsOf,
  type LineUnits,
  type Sale,
} from '@mortise/sale';
import {
  Totals,
  addressIn,
  slots,
  type AdminArea,
  type AdminVisit,
  type Input,
  type Page,
} from '@mortise/web-kit';
import { createHash } from 'node:crypto';
import type { AdminNeeds } from '../needs.js';
import { requireUnchanged, versionToShow } from '../records/version.js';
import { DisputesPanel } from './disputes.js';
import { methodNames } from './method-name.js';
import { keptOfMethod } from './money-kept.js';
import { MoneyOwedPanel } from './money-owed.js';
import { AddressForm, withAmountsTranslated } from './sale-address.js';
import { amountOf } from './sale-amount.js';
import { BuyerPanel, PaymentFacts } from './sale-facts.js';
import { SaleForms } from './sale-forms.js';
import { AllocationsPanel, placesFor } from './sale-places.js';
import { SaleStatus } from './sale-status.js';
import { Timeline } from './timeline.js';
import { UnitAccountList } from './unit-account.js';
import { unitsIn } from './unit-fields.js';

/** What whoever acts on a sale must have seen. */
function versionedPartOf({ sale, refunds, disputes }: Purchase): object {
  const { state, paid, shipped, released, returned } = sale;
  return {
    status: state.status,
    paid,
    shipped,
    released,
    returned,
    owed: owedOf(sale),
    address: sale.shippingAddress,
    refunds: refunds.map(({ id }) => id),
    ...(disputes && { disputes: disputes.map(({ status, inquiry }) => [status, inquiry]) }),
  };
}

/** Two people who act on one version of a sale at once make one refund. */
function keyOf(form: Input): string {
  return `admin ${createHash('sha256').update(form.text('version')).digest('hex')}`;
}

/** In the order in which a refund takes them. */
function refundableUnitsOf(sale: Sale, onlyShipped: boolean): LineUnits[] {
  const unpaid = unitAccountOf(sale).filter(({ paidBack }) => !paidBack);
  const states = onlyShipped
    ? ['shipped', 'returned']
    : ['withdrawn', 'returned', 'to-ship', 'shipped'];
  return states.flatMap((state) => unpaid.filter((one) => one.state === state));
}

export function saleScreens(admin: AdminArea, needs: AdminNeeds): void {
  const { database, sales, checkout, moneyOwed, disputes, fulfilment } = needs;

  async function show({ params, staff, view, slot }: AdminVisit): Promise<Page> {
    const purchase = await checkout.get(params.text('id'));
    const { sale, payment } = purchase;
    const version = versionToShow(versionedPartOf(purchase), view);
    const market = sale.market && ((await needs.markets?.find(sale.market))?.name ?? sale.market);
    const methodName = methodNames(checkout, view);
    const stock = await placesFor(needs.inventory, sale);
    return {
      title: view.t('Sale {number}', { number: sale.number }),
      body: (
        <>
          <p>
            <SaleStatus sale={sale} flags={purchase.flags} />
            {market && (
              <>
                {' '}
                <span class="muted">{view.t('Market: {name}', { name: market })}</span>
              </>
            )}
          </p>
          {await slot(slots.adminSaleTop, { staff, sale })}
          <div class="halves">
            <div>
              <section class="panel">
                <Totals priced={sale} withLines />
                <PaymentFacts {...purchase} methodName={methodName} />
              </section>
              <DisputesPanel
                purchase={purchase}
                version={version}
                mayDecide={disputes !== undefined && staff.can('sales.refund')}
              />
              <MoneyOwedPanel
                purchase={purchase}
                version={version}
                methodName={methodName}
                mayRefund={moneyOwed !== undefined && staff.can('sales.refund')}
              />
              <AllocationsPanel sale={sale} {...stock} />
              <SaleForms
                places={stock.places}
                sale={sale}
                staff={staff}
                version={version}
                byHand={payment?.state === 'due' ? keptOfMethod(purchase) : 0}
                canShip={fulfilment !== undefined}
              />
            </div>
            <div>
              <BuyerPanel sale={sale} hasAccounts={needs.customers !== undefined} />
              {sales.correctAddress && staff.can('sales.ship') && canCorrectAddress(sale) && (
                <AddressForm sale={sale} version={version} />
              )}
              {await slot(slots.adminSale, { staff, sale })}
              <UnitAccountList sale={sale} />
              <Timeline
                {...purchase}
                methodName={methodName}
                receipts={await checkout.receiptsOf(sale.id)}
                deliveries={await fulfilment?.deliveriesOf(sale.id)}
              />
            </div>
          </div>
        </>
      ),
    };
  }

  /** Runs `work` under the sale's lock, if the sale is as the form saw it. */
  function asSeen<T>(
    { params, form, view }: AdminVisit,
    work: (sale: Sale) => Promise<T>,
  ): Promise<T> {
    return database.transaction(async () => {
      const sale = await sales.lock(params.text('id'));
      requireUnchanged(
        versionedPartOf(await checkout.get(sale.id)),
        form.text('version'),
        'sale',
        view,
      );
      return work(sale);
    });
  }

  function action(
    name: string,
    permission: string,
    act: (visit: AdminVisit) => Promise<string>,
  ): void {
    const run = async (visit: AdminVisit) => {
      const { id, number } = await sales.get(visit.params.text('id'));
      return {
        redirect: `/admin/sales/${id}`,
        notice: visit.view.t('Sale {number}: {what}.', { number, what: await act(visit) }),
      };
    };
    admin.action(`/admin/sales/:id/${name}`, permission, run, show);
  }

  admin.page('/admin/sales/:id', 'sales.view', show);

  action('payment', 'sales.collect', (visit) =>
    asSeen(visit, async (sale) => {
      const received = visit.form.money('received', sale.currency) ?? 0;
      await checkout.recordPayment(sale.id, received);
      const amount = visit.view.money(amountOf(sale, received));
      return visit.view.t('recorded a payment of {amount}', { amount });
    }),
  );

  if (sales.correctAddress) {
    action('address', 'sales.ship', (visit) =>
      asSeen(visit, async (sale) => {
        const { form, view } = visit;
        const correction = {
          shippingAddress: addressIn(form),
          billingToo: form.flag('billingToo'),
        };
        await sales.correctAddress?.(sale.id, correction).catch((error: unknown) => {
          throw withAmountsTranslated(error, sale, view);
        });
        return view.t('corrected the delivery address');
      }),
    );
  }

  action('refund', 'sales.refund', async (visit) => {
    const { form } = visit;
    const order = await asSeen(visit, async (sale) => {
      const [amount, lines, shipping] = [
        form.money('amount', sale.currency),
        unitsIn(form, 'refund', sale, refundableUnitsOf(sale, form.flag('shipped'))),
        form.flag('shipping'),
      ];
      if ((amount !== null) === (lines.length > 0 || shipping))
        throw new MortiseError(
          'invalid',
          'invalid-request',
          'Give either an amount, or the units and shipping to refund.',
        );
      // Shipped goods come back by the return form, so this one restocks only what is left to ship.
      const shipped = form.flag('shipped') || undefined;
      const unshipped = unitsWithout(lines, unitsWithout(lines, unshippedUnitsOf(sale)));
      const restock = form.flag('restock') && !shipped && unshipped;
      const asked = {
        saleId: sale.id,
        key: keyOf(form),
        ...(amount === null ? { lines, shipping, restock, shipped } : { amount }),
      };
      await checkout.requestRefund(asked);
      return asked;
    });
    const { refund } = await checkout.refund(order);
    const { t, money } = visit.view;
    const amount = money(add(refund.amount, refund.credit));
    if (refund.amount.amount === 0 && refund.credit.amount > 0)
      return t('took {amount} off the amount due', { amount });
    return refund.state === 'succeeded'
      ? t('refunded {amount}', { amount })
      : t('began to refund {amount}', { amount });
  });

  action('cancel', 'sales.refund', async (visit) => {
    const { id } = await asSeen(visit, (sale) => Promise.resolve(sale));
    await (fulfilment ? fulfilment.cancelRest(id) : checkout.cancel(id));
    return visit.view.t('cancelled what had not shipped');
  });

  const settlements = {
    pay: 'began to refund {amount}',
    confirm: 'confirmed a transfer of {amount}',
    waive: 'waived {amount}',
  };
  for (const name of moneyOwed ? (['pay', 'confirm', 'waive'] as const) : []) {
    action(`owed/${name}`, 'sales.refund', async (visit) => {
      const seen = await asSeen(visit, ({ id }) => checkout.get(id));
      const owed = awaitingMerchantOf(seen);
      await moneyOwed?.[name](seen.sale.id, owed);
      return visit.view.t(settlements[name], {
        amount: visit.view.money(amountOf(seen.sale, owed)),
      });
    });
  }

  if (disputes) {
    action('ship-anyway', 'sales.refund', (visit) =>
      asSeen(visit, async ({ id }) => {
        await disputes.shipAnyway(id);
        return visit.view.t('lifted the hold in spite of the dispute');
      }),
    );
  }

  if (!fulfilment) return;

  action('shipment', 'sales.ship', (visit) =>
    asSeen(visit, async (sale) => {
      const { form } = visit;
      const tracking = {
        carrier: form.text('carrier'),
        trackingNumber: form.text('trackingNumber'),
        trackingUrl: form.text('trackingUrl'),
      };
      await fulfilment.ship({
        saleId: sale.id,
        lines: unitsIn(form, 'ship', sale, unshippedUnitsOf(sale)),
        place: form.text('shipFrom') || undefined,
        ...tracking,
      });
      return visit.view.t('shipped a parcel');
    }),
  );

  action('return', 'sales.refund', async (visit) => {
    const { form } = visit;
    const sale = await asSeen(visit, (seen) => Promise.resolve(seen));
    await fulfilment.receiveReturn({
      saleId: sale.id,
      key: keyOf(form),
      lines: unitsIn(form, 'return', sale, returnableUnitsOf(sale)),
      restock: form.flag('shelve'),
      place: form.text('shelveIn') || undefined,
      refund: form.flag('payBack'),
      reason: form.text('reason'),
    });
    return visit.view.t('took a return');
  });
}
