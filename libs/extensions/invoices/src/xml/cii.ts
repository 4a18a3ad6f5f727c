import { MortiseError } from '@mortise/modules';
import { exponentOf, money, toDecimal } from '@mortise/money';
import type { Translate } from '@mortise/web-kit';
import {
  dueOf,
  grossOf,
  taxesInUse,
  totalOf,
  type Document,
  type DocumentLine,
} from '../contents/document.js';
import { percentText, reasonOf } from '../contents/wording.js';
import { partyOf } from './trade-party.js';
import { categoryOf, objectionToXml, vatBreakdownOf } from './vat-breakdown.js';
import { xmlOf } from './xml-text.js';

// The schema fixes the order of elements, so the order of keys in this file matters.

/** A document in the Cross Industry Invoice syntax of EN 16931. Throws `xml-unavailable`. */
export function ciiOf(document: Document, t: Translate): string {
  const objection = objectionToXml(document);
  if (objection) {
    const message = `Document ${document.number} cannot be valid EN 16931 XML: ${objection}. Use its PDF.`;
    throw new MortiseError('conflict', 'xml-unavailable', message);
  }
  const { seller, buyer, deliverTo } = document;
  return xmlOf({
    'rsm:ExchangedDocumentContext': {
      GuidelineSpecifiedDocumentContextParameter: { ID: 'urn:cen.eu:en16931:2017' },
    },
    'rsm:ExchangedDocument': {
      ID: document.number,
      TypeCode: document.kind === 'invoice' ? '380' : '381',
      IssueDateTime: dateOf(document.issuedOn),
      IncludedNote: notesOf(document, t).map((Content) => ({ Content })),
    },
    'rsm:SupplyChainTradeTransaction': {
      IncludedSupplyChainTradeLineItem: document.lines.map((line, index) =>
        lineOf(document, line, index, t),
      ),
      ApplicableHeaderTradeAgreement: {
        SellerTradeParty: partyOf(seller, true),
        BuyerTradeParty: partyOf(buyer, false),
        SellerOrderReferencedDocument: { IssuerAssignedID: document.saleNumber },
      },
      ApplicableHeaderTradeDelivery: {
        ShipToTradeParty: deliverTo && partyOf({ address: deliverTo }, false),
      },
      ApplicableHeaderTradeSettlement: settlementOf(document, t),
    },
  });
}

function dateOf(day: string, namespace = 'udt'): object {
  return { [`${namespace}:DateTimeString`]: { '@format': '102', '#': day.replaceAll('-', '') } };
}

/** No amount needs a third decimal, or the document would have been refused. */
function decimalOf(amount: number, { currency }: Document): string {
  const text = toDecimal(money(amount, currency));
  return exponentOf(currency) > 2 ? text.replace(/(?<=\.\d\d)0+$/, '') : text;
}

function notesOf(document: Document, t: Translate): string[] {
  const { locale, currency } = document;
  const combined = taxesInUse(document).filter(({ rates }) => rates.length > 1);
  const shares = combined.flatMap(({ rates }) =>
    rates.map(
      ({ name, percent, amount }) =>
        `${name || t('Tax')} ${percentText(percent, locale)}: ${toDecimal(amount)} ${currency}`,
    ),
  );
  return [shares.join('; '), document.footer].filter((note) => note !== '');
}

function lineOf(document: Document, line: DocumentLine, index: number, t: Translate): object {
  const { quantity, net, discount } = line;
  const part = document.taxes[line.taxIndex];
  const category = part && categoryOf(part);
  const units = (count: number): object => ({ '@unitCode': 'C62', '#': count });
  // A net price that comes from a gross one has no exact amount for one unit, so it is stated for them all.
  const isEach =
    net === quantity * line.unitPrice - discount && net >= 0 && exponentOf(document.currency) <= 2;
  return {
    AssociatedDocumentLineDocument: { LineID: index + 1 },
    SpecifiedTradeProduct: {
      SellerAssignedID: line.sku,
      Name: line.name,
      Description: line.details,
    },
    SpecifiedLineTradeAgreement: {
      NetPriceProductTradePrice: {
        ChargeAmount: decimalOf(isEach ? line.unitPrice : Math.abs(net), document),
        BasisQuantity: !isEach && units(quantity),
      },
    },
    // A price may not be negative, so a deduction has a negative quantity.
    SpecifiedLineTradeDelivery: { BilledQuantity: units(net < 0 ? -quantity : quantity) },
    SpecifiedLineTradeSettlement: {
      ApplicableTradeTax: {
        TypeCode: 'VAT',
        CategoryCode: category?.code,
        RateApplicablePercent: category?.percent,
      },
      SpecifiedTradeAllowanceCharge: isEach &&
        discount > 0 && {
          ChargeIndicator: { 'udt:Indicator': 'false' },
          ActualAmount: decimalOf(discount, document),
          Reason: t('Discount'),
        },
      SpecifiedTradeSettlementLineMonetarySummation: { LineTotalAmount: decimalOf(net, document) },
    },
  };
}

function settlementOf(document: Document, t: Translate): object {
  const decimal = (amount: number): string => decimalOf(amount, document);
  const groups = vatBreakdownOf(document);
  const [net, gross] = [totalOf(groups, (group) => group.net), grossOf(document)];
  const due = document.kind === 'invoice' ? dueOf(document) : gross;
  const { reference, payee, dueOn, instructions, method } =
    document.kind === 'invoice' ? document.payment : {};
  const terms = instructions ?? method;
  return {
    PaymentReference: reference,
    InvoiceCurrencyCode: document.currency,
    SpecifiedTradeSettlementPaymentMeans: payee && {
      TypeCode: '30',
      PayeePartyCreditorFinancialAccount: { IBANID: payee.iban, AccountName: payee.accountHolder },
      PayeeSpecifiedCreditorFinancialInstitution: payee.bic && { BICID: payee.bic },
    },
    ApplicableTradeTax: groups.map(({ code, percent, parts, ...sums }) => ({
      CalculatedAmount: decimal(sums.tax),
      TypeCode: 'VAT',
      ExemptionReason:
        !['S', 'Z'].includes(code) &&
        [...new Set(parts.map((part) => reasonOf(part, t)))].join(' '),
      BasisAmount: decimal(sums.net),
      CategoryCode: code,
      RateApplicablePercent: percent,
    })),
    // Such a supply needs a delivery date or a period, and the goods have not left when the invoice is issued.
    BillingSpecifiedPeriod: groups.some(({ code }) => code === 'K') && {
      StartDateTime: dateOf(document.orderedOn),
    },
    SpecifiedTradePaymentTerms: due > 0 && {
      Description: terms ?? t('This amount is refunded, or taken off what is still to pay.'),
      DueDateDateTime: dueOn && dateOf(dueOn),
    },
    SpecifiedTradeSettlementHeaderMonetarySummation: {
      LineTotalAmount: decimal(net),
      TaxBasisTotalAmount: decimal(net),
      TaxTotalAmount: { '@currencyID': document.currency, '#': decimal(gross - net) },
      GrandTotalAmount: decimal(gross),
      TotalPrepaidAmount: due < gross && decimal(gross - due),
      DuePayableAmount: decimal(due),
    },
    InvoiceReferencedDocument: document.kind === 'credit-note' && {
      IssuerAssignedID: document.corrects.number,
      FormattedIssueDateTime: dateOf(document.corrects.issuedOn, 'qdt'),
    },
  };
}
