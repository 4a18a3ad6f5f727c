import type { Purchase } from '@mortise/checkout';
import { slots, type Answer, type Site } from '@mortise/web-kit';
import type { BrowsingNeeds } from '../browsing.js';
import { editionOfOwn, editionWith } from '../markets/addressing.js';
import type { ShopVisit } from '../visit.js';

export function salePages(site: Site<ShopVisit>, needs: BrowsingNeeds): void {
  const { checkout, fulfilment } = needs;

  async function show(
    purchase: Purchase,
    { views, slot, view: { t } }: ShopVisit,
  ): Promise<Answer> {
    const { sale } = purchase;
    const shipments = (await fulfilment?.deliveriesOf(sale.id))?.shipments ?? [];
    return {
      title: t('Order {number}', { number: sale.number }),
      body: (
        <views.Sale {...purchase} shipments={shipments} slot={await slot(slots.sale, { sale })} />
      ),
    };
  }

  // Links in mail and from a provider's page have no prefix.
  site.page('/sales/:id', async (visit) => {
    const purchase = await checkout.get(visit.params.text('id'));
    const { sale } = purchase;
    const own = editionOfOwn(sale, visit) ?? (sale.market && editionWith(sale.currency, visit));
    return own
      ? needs.answerIn(visit, own, (there) => show(purchase, there))
      : show(purchase, visit);
  });

  // A provider's page sends the shopper back with a GET, so these must act on one. A link checker's HEAD must not.
  const onReturn =
    (act: (saleId: string) => Promise<Purchase>) =>
    async ({ params, request }: ShopVisit): Promise<Answer> => {
      const payment = request.method === 'HEAD' ? null : (await act(params.text('id'))).payment;
      if (payment?.isSentBack && payment.redirectUrl) return { leaveFor: payment.redirectUrl };
      return { redirect: `/sales/${encodeURIComponent(params.text('id'))}` };
    };
  const giveUp = onReturn((id) => checkout.abandon(id));
  site.page(
    '/sales/:id/return',
    onReturn((id) => checkout.refresh(id)),
  );
  site.page('/sales/:id/give-up', giveUp);
  site.action('/sales/:id/give-up', giveUp);
}
