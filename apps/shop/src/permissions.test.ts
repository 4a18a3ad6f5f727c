import { Catalog } from '@mortise/catalog';
import { Checkout } from '@mortise/checkout';
import { CustomerSignIn, Customers } from '@mortise/customer';
import { Inventory } from '@mortise/inventory';
import { ok } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { Permission } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { password, staffOf, staffing } from './staff.fixture.js';

/** Each change, with its one permission and every way of making it. A way is tried on something new that `on` makes. */
function changesIn(shop, staff, key) {
  const { admin, catalog, inventory, checkout, customers, signIn } = shop;
  const api = shop.as({ token: key });
  let count = 0;

  async function product() {
    const handle = `mug-${++count}`;
    const line = await shop.product(handle, 1000, { sku: handle });
    return { handle, line, id: line().variantId };
  }
  async function sale(paymentMethod = 'card') {
    const { line } = await product();
    const { id } = await ok(shop.pay(await shop.basket([line(2)]), { paymentMethod }));
    return { id, line, page: `/admin/sales/${id}`, route: `/api/admin/sales/${id}` };
  }
  async function shipped() {
    const made = await sale();
    await ok(admin.post(`${made.route}/shipments`, {}));
    return made;
  }
  async function owing() {
    const made = await sale();
    const { refund } = shop.card;
    shop.card.refund = async () => ({ status: 'failed', reason: 'Card closed.' });
    await admin.post(`${made.route}/refunds`, { lines: [made.line()] });
    shop.card.refund = refund;
    return made;
  }
  async function customer() {
    const email = `customer${++count}@example.com`;
    const { customerId: id } = (
      await signIn.register({ email, password, name: 'A', company: 'Firm' })
    ).customer;
    return { id, email, page: `/admin/customers/${id}` };
  }

  const sheet = (handle, price, quantity) =>
    `Handle,Title,Variant SKU,Variant Price,Variant Inventory Qty\n${handle},${handle},${handle},${price},${quantity}\n`;
  const importByApi = (body) =>
    staff.send('/api/admin/imports', {
      method: 'POST',
      body,
      headers: { authorization: `Bearer ${key}` },
    });
  async function importByPage(text) {
    const preview = await staff.post('/admin/import', { file: new File([text], 'sheet.csv') });
    if (preview.text.includes('Import now')) await staff.post(preview.path);
  }
  const variantsOf = async (handle) => (await catalog.findProducts([handle]))[0]?.variants ?? [];
  const saleOf = async ({ id }) => (await checkout.get(id)).sale;

  return [
    {
      change: 'counting stock',
      permission: 'stock.edit',
      on: product,
      async state({ handle }) {
        const variants = [...(await variantsOf(handle)), ...(await variantsOf(`new-${handle}`))];
        const stock = await inventory.availabilityOf(variants.map(({ id }) => id));
        return [...stock.values()].reduce((sum, { onHand }) => sum + onHand, 0);
      },
      ways: {
        route: ({ id }) => api.put(`/api/admin/stock/${id}`, { onHand: 7 }),
        form: ({ id }) => staff.post(`/admin/stock/${id}`, { onHand: 7 }),
      },
      // These ways also edit products, so they need that permission as well.
      alsoNeeding: [
        'products.edit',
        {
          'a new product': ({ handle }) =>
            staff.post('/admin/products/-/new', {
              name: `new-${handle}`,
              'new.price': 1,
              'new.stock': 7,
            }),
          'a file by route': ({ handle }) => importByApi(sheet(handle, '10.00', 7)),
          'a file by page': ({ handle }) => importByPage(sheet(handle, '10.00', 7)),
          'a new product in a file': ({ handle }) =>
            importByApi(sheet(`new-${handle}`, '10.00', 7)),
        },
      ],
    },
    {
      change: 'setting a price',
      permission: 'products.edit',
      on: product,
      state: async ({ handle }) => (await variantsOf(handle))[0].price.amount,
      ways: {
        route: ({ handle, id }) =>
          api.put(`/api/admin/products/${handle}`, { variants: [{ id, price: 500 }] }),
        form: ({ handle, id }) => staff.post(`/admin/products/${handle}`, { [`${id}.price`]: 5 }),
        'a file by route': ({ handle }) => importByApi(sheet(handle, '5.00', 100)),
        'a file by page': ({ handle }) => importByPage(sheet(handle, '5.00', 100)),
      },
    },
    {
      change: 'paying back, with the stock that comes back',
      permission: 'sales.refund',
      on: sale,
      state: async (made) => [(await saleOf(made)).refunded, (await made.line.stock()).available],
      ways: {
        amount: ({ route }) => api.post(`${route}/refunds`, { amount: 100 }),
        restock: ({ route, line }) =>
          api.post(`${route}/refunds`, { lines: [line()], restock: true }),
        cancel: ({ route }) => api.post(`${route}/cancel`, {}),
        'cancel-rest': ({ route }) => api.post(`${route}/cancel-rest`, {}),
        'refund form': ({ page }) => staff.post(page, { amount: 1 }, '/refund'),
        'cancel form': ({ page }) => staff.post(page, {}, '/cancel'),
      },
    },
    {
      change: 'taking a return',
      permission: 'sales.refund',
      on: shipped,
      state: async (made) => [(await saleOf(made)).refunded, (await made.line.stock()).onHand],
      ways: {
        route: ({ route, line }) => api.post(`${route}/returns`, { lines: [line()] }),
        refund: ({ route, line }) =>
          api.post(`${route}/refunds`, { lines: [line()], shipped: true, restock: true }),
        form: ({ page, line }) =>
          staff.post(page, { [`return.${line().variantId}`]: 1 }, '/return'),
      },
    },
    {
      change: 'settling money owed',
      permission: 'sales.refund',
      on: owing,
      state: async ({ id }) => (await ok(shop.api.get(`/api/sales/${id}`))).awaitingMerchant,
      ways: Object.fromEntries(
        ['pay', 'confirm', 'waive'].flatMap((name) => [
          [`${name} route`, ({ route }) => api.post(`${route}/owed/${name}`, {})],
          [`${name} form`, ({ page }) => staff.post(page, {}, `/owed/${name}`)],
        ]),
      ),
    },
    {
      change: 'booking a payment',
      permission: 'sales.collect',
      on: () => sale('invoice'),
      state: async (made) => (await saleOf(made)).paid,
      ways: {
        route: ({ route }) => api.post(`${route}/payments`, { amount: 100 }),
        form: ({ page }) => staff.post(page, {}, '/payment'),
      },
    },
    {
      change: 'shipping',
      permission: 'sales.ship',
      on: sale,
      state: async (made) => (await saleOf(made)).deliveryStatus,
      ways: {
        route: ({ route }) => api.post(`${route}/shipments`, {}),
        form: ({ page }) => staff.post(page, {}, '/shipment'),
      },
    },
    {
      change: 'changing or erasing a customer',
      permission: 'customers.edit',
      on: customer,
      state: ({ id }) =>
        customers.get(id).then(
          ({ details }) => details,
          ({ code }) => code,
        ),
      ways: {
        route: ({ id }) => api.put(`/api/admin/customers/${id}`, { group: 'trade' }),
        form: ({ page }) => staff.post(page, { taxExempt: 'on' }),
        'erasure by route': ({ email }) => api.post('/api/admin/personal-data/erase', { email }),
        'erasure by form': ({ page }) => staff.post(page, {}, '/remove'),
      },
    },
  ];
}

async function open() {
  const shop = await runningShop(await databases[0].newUrl(), {
    wanted: {
      ...staffing,
      permissions: Permission,
      catalog: Catalog,
      inventory: Inventory,
      checkout: Checkout,
      customers: Customers,
      signIn: CustomerSignIn,
    },
  });
  const staff = await staffOf(shop, 'narrow', []);
  const all = shop.permissions.map(({ id }) => id);
  let granted;
  const save = (permissions) => shop.roles.save({ name: 'narrow', permissions });
  const grant = (permissions) => save((granted = permissions));

  /** The form is opened with every permission, so that a hidden button is not taken for a guard. */
  async function post(path, fields = {}, ending = path) {
    await save(all);
    const page = await staff.open(path);
    await save(granted);
    return page.submit(ending, fields);
  }
  const key = await shop.keys.create('narrow');
  return {
    shop,
    staff: { ...staff, post },
    key,
    grant,
    allBut: (...some) => all.filter((id) => !some.includes(id)),
  };
}

it(
  'guards each change by one permission, by whichever route, form or file it is made',
  { timeout: 180_000 },
  async () => {
    const { shop, staff, key, grant, allBut } = await open();
    for (const { change, permission, on, state, ways, alsoNeeding = [] } of changesIn(
      shop,
      staff,
      key,
    )) {
      const [other, otherWays = {}] = alsoNeeding;
      for (const [way, make] of Object.entries({ ...ways, ...otherWays })) {
        const subject = await on();
        const before = await state(subject);
        await grant(allBut(permission));
        await make(subject);
        expect
          .soft(await state(subject), `${change}: ${way}, with every other permission`)
          .toEqual(before);
        await grant(way in ways ? [permission] : [permission, other]);
        await make(subject);
        expect
          .soft(await state(subject), `${change}: ${way}, with ${permission}`)
          .not.toEqual(before);
      }
    }
  },
);

it(
  "shows a shopper's address, or the id of their sale, only to those who may see sales or customers",
  { timeout: 180_000 },
  async () => {
    const { shop, staff, key, grant, allBut } = await open();
    const mug = await shop.product('mug', 1000);
    const email = 'private@example.com';
    const session = await shop.signIn.register({ email, password, name: 'A' });
    const sale = await ok(
      shop.pay(await shop.basket([mug()], undefined, shop.as(session)), { email }),
    );
    await ok(shop.admin.post(`/api/admin/sales/${sale.id}/refunds`, { amount: 100 }));
    await ok(shop.admin.put(`/api/admin/customers/${session.customer.customerId}`, { email }));
    const paths = shop.server.routes
      .filter(({ method, url }) => method === 'GET' && /^(\/api)?\/admin/.test(url))
      .map(({ url }) =>
        url
          .replace(/(?<=stock\/):\w+/, mug().variantId)
          .replace(/(?<=customers\/):\w+/, session.customer.customerId),
      )
      .filter((url) => !url.includes(':'));

    async function telling(permissions) {
      await grant(permissions);
      const found = [];
      for (const path of paths) {
        const answer = await staff.send(`${path}?email=${email}`, {
          headers: { authorization: `Bearer ${key}` },
        });
        const text = (await answer.text()).replaceAll(`?email=${email}`, '');
        if (text.includes(email) || text.includes(sale.id)) found.push(path);
      }
      return found;
    }
    expect(await telling(allBut('sales.view', 'customers.view', 'customers.edit'))).toEqual([]);
    expect(await telling(['sales.view', 'customers.edit'])).toEqual(
      expect.arrayContaining([
        '/admin/sales',
        '/api/admin/exports/sales',
        '/api/admin/personal-data',
      ]),
    );
  },
);
