import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as customer from '@mortise/customer';
import { asStaff, serveModule, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import { databases, scratchFolder } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { describe, expect, it } from 'vitest';
import { customerImportModule } from './index.js';

const PATH = '/admin/customer-import';
const shopify = `Customer ID,First Name,Last Name,Email,Default Address Company,Default Address Address1,Default Address City,Default Address Province Code,Default Address Country Code,Default Address Zip,Tax Exempt
'1,Ada,<b>Lee,ada@example.com,,1 Main St,Boston,MA,US,'02134,yes
'2,,,sub@example.com,,,,,US,,no
'3,Phone,Only,,,,,,US,,no
'4,Ada,Again,ADA@example.com,,2 Side St,Boston,MA,US,2134,no
'5,Eve,Other,own@example.com,Firm,3 Far St,Boston,MA,US,02134,yes`;

const reader = standIn(web.TableReader, {
  async read(bytes, isHeader) {
    const [header, ...rest] = String(bytes)
      .split('\n')
      .map((line) => line.split(','));
    const rows = rest.map((cells, index) => ({ number: index + 2, cells }));
    return isHeader(header) ? { header, rows, warnings: [] } : undefined;
  },
});

async function open(url) {
  const shop = await serveModule(customerImportModule, {
    url,
    beside: [customer.customerModule, web.webCoreModule, standInHosts(web)],
    defaults: [customer.sqlAddresses],
    standIns: [reader],
    record: [customer.EmailVerificationRequested, customer.PasswordResetRequested],
    wanted: {
      ...{ customers: customer.Customers, signIn: customer.CustomerSignIn },
      ...{ addressBook: customer.AddressBook, reader: web.TableReader, commands: web.Command },
    },
  });
  const staff = visitorAt(shop.address, asStaff('customers.import'));
  const all = async () => (await shop.customers.list({ limit: 9, sort: 'email' })).items;
  return {
    ...{ ...shop, staff, all },
    upload: (text) => staff.submit(PATH, { file: new File([text], 'customers.csv') }),
    addressesOf: async ({ customerId }) =>
      (await shop.addressBook.list(customerId)).map(({ address }) => address),
    run(text, options = {}) {
      const path = join(scratchFolder(), 'customers.csv');
      writeFileSync(path, text);
      return shop.commands[0].run(shop, [path], options);
    },
  };
}

describe.each(databases)('on $name', ({ newUrl }) => {
  it('previews, imports once however often it is sent, and leaves an existing account alone', async () => {
    const { upload, all, signIn, addressesOf, events } = await open(await newUrl());
    const own = await signIn.enrol({ email: 'Own@example.com', name: 'Owner', taxExempt: false });
    const preview = await upload(shopify);
    expect(preview.text).toMatch(
      /New customers: 2.*are: 1.*Customer ID.*Row 2: Only a business.*Row 4: It has no e-mail/,
    );
    expect(preview.rows[0]).toEqual([
      'Ada <b>Lee',
      'ada@example.com',
      '1 Main St, Boston, MA 02134, United States',
    ]);
    expect(await all()).toHaveLength(1);
    const answers = await Promise.all([preview.submit('/confirm'), preview.submit('/confirm')]);
    expect(answers.map(({ status }) => status)).toEqual([200, 200]);
    const [ada, ...others] = await all();
    expect(others.map(({ details }) => details.name)).toEqual(['Owner', 'sub@example.com']);
    expect((await addressesOf(ada)).map(({ postalCode }) => postalCode)).toEqual([
      '02134',
      '02134',
    ]);
    expect([await addressesOf(own), await events()]).toEqual([[], []]);
  });
});

it('reads a German sheet, whose customer gets in only by the link for a forgotten password', async () => {
  const { run, all, signIn, addressesOf } = await open();
  const sheet =
    'Vorname,Name,E-Mail,Straße,PLZ,Ort,Land\nJörg,Groß,j@example.com,Weg 1,1067,Dresden,Deutschland\n,X,x@example.com,Weg 2,,Ulm,DE';
  expect(await run(sheet, { dryRun: true })).toMatch(
    /^Row 3: The address is left out.*\n2 new.*Nothing was written/,
  );
  expect(await run(sheet)).toContain('Imported: 2 new');
  const [jorg] = await all();
  expect(await addressesOf(jorg)).toMatchObject([
    { name: 'Jörg Groß', postalCode: '01067', country: 'DE' },
  ]);
  await expect(signIn.signIn('j@example.com', '')).rejects.toMatchObject({
    code: 'wrong-credentials',
  });
  const { token } = await signIn.issueResetToken(jorg.customerId);
  expect((await signIn.resetPassword(token, 'correct horse')).customer.isEmailVerified).toBe(true);
});

it('writes nothing from a file with a fault, and says where it is', async () => {
  const { run, upload, all, staff, address } = await open();
  const faulty = 'Email,Name\ngood@example.com,A\nno address,B\nc@example.com,Lee,Ada';
  await expect(run(faulty)).rejects.toThrow(/Row 3: .*\nRow 4: It has more cells/);
  expect((await upload(faulty)).alert).toContain('Row 3');
  expect((await upload('Handle,Title')).status).toBe(400);
  expect((await staff.submit(PATH)).status).toBe(400);
  expect((await (await upload(shopify)).submit('/confirm', { packed: 'x' })).status).toBe(400);
  expect((await visitorAt(address, asStaff('customers.view')).open(PATH)).status).toBe(403);
  expect(await all()).toEqual([]);
});
