import { standIn, startModule } from '@mortise/module-testkit';
import { PayerDirectory } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import { BuyerDirectory } from '@mortise/pricing';
import { buyer, databases } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import {
  AddressBook,
  CustomerSignIn,
  Customers,
  Privacy,
  customerModule,
  sqlAddresses,
} from './index.js';

const { email, shippingAddress: home } = buyer;

describe.each(databases)('the customer module on $name', ({ newUrl }) => {
  async function open() {
    const holder = {
      name: 'wishes',
      exportFor: async (person) => person,
      referencesTo: async () => ['wish'],
      erase: vi.fn(async () => undefined),
    };
    const shop = await startModule(customerModule, {
      url: await newUrl(),
      defaults: [sqlAddresses],
      standIns: [standIn(PersonalData, holder)],
      wanted: {
        signIn: CustomerSignIn,
        customers: Customers,
        buyers: BuyerDirectory,
        payers: PayerDirectory,
        book: AddressBook,
        privacy: Privacy,
      },
    });
    const session = await shop.signIn.register({
      email,
      name: 'A',
      company: 'Firm',
      password: 'a long password',
    });
    return { ...shop, holder, session, id: session.customer.customerId };
  }

  it('tells payment methods who is a customer', async () => {
    const { payers, id } = await open();
    expect([await payers.exists(id), await payers.exists('nobody')]).toEqual([true, false]);
  });

  it('tells pricing of groups and an exemption, which ends when the customer changes their firm', async () => {
    const { customers, buyers, id } = await open();
    await customers.update(id, { group: 'Trade', taxExempt: true });
    await customers.updateOwn(id, { name: 'B', group: 'own' });
    expect(await buyers.buyerOf(id)).toEqual({
      customerId: id,
      groups: ['business', 'trade'],
      isTaxExempt: true,
    });
    expect((await customers.updateOwn(id, { taxId: 'X1' })).isTaxExempt).toBe(false);
    expect((await customers.get(id)).details).toMatchObject({ name: 'B', taxId: 'X1' });

    for (const change of [{ name: ' ' }, { group: 'two words' }, { company: 'x'.repeat(201) }])
      await expect(customers.update(id, change)).rejects.toMatchObject({
        code: 'invalid-customer',
      });
    await expect(customers.list({ limit: 1, cursor: 'x' })).rejects.toMatchObject({
      code: 'invalid-cursor',
    });
    expect(await buyers.buyerOf('unknown')).toBeUndefined();
  });

  it("keeps each address once, up to fifty, and out of other customers' reach", async () => {
    const { book, id } = await open();
    const saved = await book.save(id, home);
    expect(await book.save(id, home)).toEqual(saved);
    await expect(book.save('other', home, saved.id)).rejects.toMatchObject({
      code: 'address-not-found',
    });
    await book.remove('other', saved.id);
    await book.save(id, { ...home, city: 'Newtown' }, saved.id);
    expect(await book.list(id)).toEqual([{ id: saved.id, address: { ...home, city: 'Newtown' } }]);

    for (let number = 2; number <= 50; number++)
      await book.save(id, { ...home, line1: `${number} Row` });
    await expect(book.save(id, home)).rejects.toMatchObject({ code: 'address-book-full' });
    await book.remove(id, saved.id);
    expect(await book.list(id)).toHaveLength(49);
  });

  it("exports and erases an account with every holder's part, all or none", async () => {
    const { privacy, book, customers, signIn, session, holder, id } = await open();
    await book.save(id, home);
    const everything = { account: { email }, addresses: [home], wishes: { email, customerId: id } };
    holder.erase.mockRejectedValueOnce(new Error('Not yet.'));
    await expect(privacy.erase({ email })).rejects.toThrow('Not yet.');
    expect(await privacy.exportFor({ email })).toMatchObject(everything);

    await privacy.erase({ customerId: id });
    expect(holder.erase.mock.lastCall).toEqual([{ customerId: id, references: ['wish'] }]);
    expect([await book.list(id), await signIn.customerOf(session.token)]).toEqual([[], undefined]);
    await expect(customers.get(id)).rejects.toMatchObject({ code: 'customer-not-found' });
    expect((await privacy.exportFor({ email })).account).toBeNull();
  });

  it('prunes sessions once they have ended', async () => {
    const { clock, runJob, database } = await open();
    const leftAfter = async (days) => {
      clock.advance(days * 86_400);
      await runJob("prune customers' sessions");
      return (await database.tables().selectFrom('customer_tokens').selectAll().execute()).length;
    };
    expect([await leftAfter(29), await leftAfter(1)]).toEqual([1, 0]);
  });
});
