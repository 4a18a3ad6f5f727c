import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { Database } from '@mortise/database';
import { Events, Outbox, defineEvent, provideListener } from '@mortise/events';
import { inventoryModule } from '@mortise/inventory';
import { serveShop, standIn, standInHosts } from '@mortise/module-testkit';
import { PersonalData } from '@mortise/personal-data';
import { saleModule } from '@mortise/sale';
import { databases } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { expect, it, vi } from 'vitest';
import { earlierErasuresModule } from './index.js';

it.each(databases)(
  'removes the copies of erased sales only, and once ($name)',
  async ({ newUrl }) => {
    const [mail, other] = ['mail', 'other'].map((name) => ({ name, erase: vi.fn() }));
    const [copied, hear] = [defineEvent('sale.copied'), vi.fn()];
    const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
    const shop = await serveShop(earlierErasuresModule, {
      url: await newUrl(),
      beside: [web.webCoreModule, standInHosts(web), ...selling],
      standIns: [
        standIn(PersonalData, mail),
        standIn(PersonalData, other),
        ...provideListener({ name: 'erp', events: [copied], uses: {}, create: () => hear }),
      ],
      wanted: { database: Database, publisher: Events, outbox: Outbox },
    });
    const publish = (payload) =>
      shop.database.transaction(() => shop.publisher.publish(copied, payload));
    const mug = await shop.product('mug', 1000);
    const order = () => shop.sell([mug()], { paymentMethod: 'invoice' });
    const [erased, kept] = [await order(), await order()];
    await shop.checkout.cancel(erased.id);
    await shop.checkout.anonymise(erased.id);
    for (const { id } of [erased, kept]) await publish({ id });

    await shop.runJob('finish earlier erasures');
    await publish({ id: erased.id, isLater: true });
    await shop.runJob('finish earlier erasures');
    await shop.outbox.dispatch();
    await shop.outbox.idle();
    expect(hear.mock.calls.map(([{ payload }]) => payload)).toEqual([
      { id: kept.id },
      { id: erased.id, isLater: true },
    ]);
    expect(mail.erase.mock.calls).toEqual([[{ references: [erased.id, erased.basketId] }]]);
    expect(other.erase).not.toHaveBeenCalled();
  },
);
