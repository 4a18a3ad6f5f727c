import { describe, expect, it, vi } from 'vitest';
import {
  chromiumPath,
  openBrowser,
  press,
  requoted,
  seriousFindings,
  textOf,
} from './browser.fixture.js';
import { emptyShop, fill, owner, photo, plain } from './german-shop.fixture.js';

const PATIENCE = 60_000;
const phone = { locale: 'de-DE', viewport: { width: 390, height: 800 } };
const buyer = {
  'E-Mail': 'joerg@example.org',
  'Vor- und Nachname': 'Jörg Weiß',
  'Straße und Hausnummer': 'Am Fließ 3a',
};

const read = async (page) => plain(await textOf(page));

describe.runIf(chromiumPath)('in Chromium', () => {
  it(
    'a German merchant opens a shop from nothing, sells, takes a withdrawal and reduces a category',
    { timeout: 480_000 },
    async () => {
      const { url, mail } = await emptyShop();
      const newPage = await openBrowser(url);
      const merchant = await newPage({ locale: 'de-DE' });
      const shopper = await newPage(phone);
      const scriptless = await newPage({ ...phone, javaScriptEnabled: false });
      for (const page of [merchant, shopper, scriptless]) page.setDefaultTimeout(PATIENCE);
      const findings = [];
      const check = async (page) => findings.push(...(await seriousFindings(page)));

      async function save(path, fields, button = 'Speichern') {
        await merchant.goto(`/admin/${path}`);
        await fill(merchant, fields);
        await press(merchant, button);
        expect(await merchant.getByRole('alert').allInnerTexts(), path).toEqual([]);
      }

      const letter = (subject) =>
        vi.waitUntil(() => mail.mails.find((one) => subject.test(one.subject)), PATIENCE);

      await save('sign-in', { 'E-Mail': owner.email, Passwort: owner.password }, 'Anmelden');
      expect(await read(merchant)).toMatch(/ 0 von \d+ Schritten erledigt/);
      await check(merchant);
      await save('setup/shop', {
        Name: 'Teekontor Müller',
        Währung: { label: 'Euro (EUR)' },
        'Öffentliche Adresse': url,
        Sprachen: { label: 'Deutsch (Deutschland)' },
        Zeitzone: { label: 'Europe/Berlin' },
      });
      await save('setup/look', { Logo: [await photo('#1d4d2b', 80)], Akzentfarbe: '#1d4d2b' });
      await check(merchant);
      await save('setup/seller', {
        Firmenname: 'Müller & Söhne GmbH',
        'Straße und Hausnummer': 'Große Straße 5',
        Postleitzahl: '01067',
        Ort: 'Dresden',
        Land: { label: 'Deutschland' },
        'USt-IdNr. oder Steuernummer': 'DE123456789',
      });
      await save('setup/prices-and-tax', {
        'Preise enthalten die Steuer': true,
        Heimatland: { label: 'Deutschland' },
        'Heimische Steuersätze im Ausland berechnen': { label: 'In der EU' },
        'Der Versand wird besteuert': { label: 'Wie die gelieferten Waren' },
        'Hinweis unter Preisen': { label: 'Steuer und Versand' },
      });
      await save('tax/-/new', { Land: 'DE', Prozent: '19 %', Name: 'MwSt.' });
      await save('tax/-/new', {
        Land: 'DE',
        Steuerklasse: 'ermäßigt',
        Prozent: '7',
        Name: 'MwSt.',
      });
      await save('shipping/-/new', { Name: 'Paket', Gebiet: 'EU', Preis: '4,90' });
      await save('setup/payment', {
        Kontoinhaber: 'Müller & Söhne GmbH',
        IBAN: 'de89 3704 0044 0532 0130 00',
      });
      await save('setup/mail', { Absender: 'post@teekontor.example', 'Ihre Adresse': owner.email });
      for (const handle of ['imprint', 'terms', 'privacy', 'withdrawal'])
        await save(`pages/${handle}`, { Text: '## § 1\nUnser Text.', Veröffentlicht: true });
      await save('setup/consumer-rules', {
        'Niedrigsten Preis der 30 Tage vor einer Preissenkung zeigen': true,
        Widerrufsfunktion: true,
      });
      await save('products/-/new', {
        Name: 'Sencha',
        'Bilder hinzufügen': [await photo('green'), await photo('olive')],
        'Option 1': 'Größe',
        'Werte der Option 1': '0,5 kg, 1 kg',
        Preis: '21,40 €',
        'Auf Lager': '10',
        Steuerklasse: { label: 'ermäßigt' },
      });
      const price = merchant.getByLabel('Preis', { exact: true }).first();
      expect(await price.inputValue()).toBe('21,40');
      await check(merchant);
      await save('products/-/new', { Name: 'Kanne', Kategorien: 'Geschirr', Preis: '1.190,00' });

      await shopper.goto('/products/sencha');
      expect(await read(shopper)).toContain('21,40 € inkl. MwSt., zzgl. Versand');
      await check(shopper);
      await shopper.goto('/products/kanne');
      await press(shopper, 'In den Warenkorb');
      await press(shopper, 'Zur Kasse');
      await fill(shopper, { ...buyer, Postleitzahl: '10115', Ort: 'Berlin' });
      await requoted(shopper);
      expect(await read(shopper)).toContain('Datenschutzerklärung, Widerrufsbelehrung');
      await check(shopper);
      await press(shopper, 'Zahlungspflichtig bestellen');
      expect(await read(shopper)).toContain('IBAN: DE89 3704 0044 0532 0130 00');
      expect(await read(shopper)).toMatch(/Paket 4,90 € [^€]*19 %\)? 190,78 € Summe 1\.194,90 €/);
      const confirmation = await letter(/^Ihre Bestellung 1001/);
      for (const part of ['Summe: 1.194,90 €', `${url}/pages/terms`, `${url}/withdrawal`])
        expect(plain(confirmation.text)).toContain(part);
      expect(confirmation.attachments).toMatchObject([{ mimeType: 'application/pdf' }]);

      await scriptless.goto('/products/sencha');
      await press(scriptless, '1 kg');
      await press(scriptless, 'In den Warenkorb');
      await scriptless.goto('/checkout');
      const vienna = { Land: { label: 'Österreich' }, Postleitzahl: '1010', Ort: 'Wien' };
      await fill(scriptless, { ...buyer, ...vienna });
      await press(scriptless, 'Versand und Summe aktualisieren');
      await press(scriptless, 'Zahlungspflichtig bestellen');
      expect(await read(scriptless)).toMatch(/1 kg 21,40 €.*7 %\)? 1,72 € Summe 26,30 €/);

      await merchant.goto('/admin');
      expect(await read(merchant)).not.toContain('Schritten erledigt');
      await merchant.goto('/admin/sales');
      await press(merchant, '1001');
      const sale = merchant.url();
      await press(merchant, 'Zahlungseingang buchen');
      await fill(merchant, { Versanddienst: 'DHL', Sendungsnummer: '00340434' });
      await press(merchant, /^Versenden$/);
      expect((await letter(/1001 ist unterwegs/)).text).toContain('00340434');

      await press(shopper, 'Vertrag widerrufen');
      await check(shopper);
      await fill(shopper, {
        Name: 'Jörg Weiß',
        Bestellnummer: '1001',
        'E-Mail-Adresse': buyer['E-Mail'],
      });
      await press(shopper, 'Angaben prüfen');
      await press(shopper, 'Widerruf bestätigen');
      expect((await letter(/^Ihr Widerruf/)).text).toMatch(/um \d\d:\d\d:\d\d MES?Z/);

      await merchant.goto(sale);
      expect(await read(merchant)).toContain('wurde ein Widerruf erklärt');
      await check(merchant);
      await merchant.getByText('Geld erstatten').click();
      await fill(merchant, { 'Kanne (von 1)': '1', 'Auch die Versandkosten erstatten': true });
      await press(merchant, /^Erstatten$/);
      await letter(/^Erstattung für Bestellung 1001/);
      await merchant.goto(sale);
      expect(await read(merchant)).toContain('Erstattet 1.194,90 €');
      const link = merchant.getByRole('link', { name: /Rechnungskorrektur.*XML/ });
      const note = await (await merchant.request.get(await link.getAttribute('href'))).text();
      expect(note).toMatch(/TaxTotalAmount currencyID="EUR">190\.78</);
      expect(note).toMatch(/GrandTotalAmount>1194\.90</);

      const reduction = { Kategorie: { label: 'Geschirr' }, 'Nachlass in Prozent': '12,5' };
      await save('category-sales', reduction, 'Aktion starten');
      await shopper.goto('/categories/geschirr');
      expect(await read(shopper)).toMatch(/1\.041,25 €.*Niedrigster Preis [^€]*: 1\.190,00 €/);
      await check(shopper);
      expect(findings).toEqual([]);
    },
  );
});
