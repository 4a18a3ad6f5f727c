export const saleRefusals: Readonly<Record<string, string>> = {
  'Give either an amount, or the units and shipping to refund.':
    'Geben Sie entweder einen Betrag an oder die Ware und die Versandkosten, die erstattet werden.',
  'An address can be corrected only while a completed sale waits for its first shipment.':
    'Die Adresse lässt sich nur korrigieren, solange ein bestätigter Verkauf auf seine erste Sendung wartet.',
  'At that address, tax would be {to} instead of {from}. Cancel the sale and place a new one.':
    'An dieser Adresse wäre die Steuer {to} statt {from}. Stornieren Sie den Verkauf, und erfassen Sie ihn neu.',
  'At that address, delivery would be {to} instead of {from}. Cancel the sale and place a new one.':
    'An dieser Adresse würde der Versand {to} statt {from} kosten. Stornieren Sie den Verkauf, und erfassen Sie ihn neu.',
  'The delivery method of this sale does not go to that address. Cancel the sale and place a new one.':
    'Die Versandart dieses Verkaufs gilt nicht für diese Adresse. Stornieren Sie den Verkauf, und erfassen Sie ihn neu.',
  'The market of this sale does not deliver to that country. Cancel the sale and place a new one.':
    'Der Markt dieses Verkaufs liefert nicht in dieses Land. Stornieren Sie den Verkauf, und erfassen Sie ihn neu.',
  'Other tax rates or another exemption apply at that address. Cancel the sale and place a new one.':
    'An dieser Adresse gelten andere Steuersätze oder eine andere Steuerbefreiung. Stornieren Sie den Verkauf, und erfassen Sie ihn neu.',
  'A product of this sale has been removed, so tax and delivery cannot be worked out for another place. Cancel the sale and place a new one.':
    'Ein Produkt dieses Verkaufs wurde entfernt, daher lassen sich Steuer und Versand für einen anderen Ort nicht berechnen. Stornieren Sie den Verkauf, und erfassen Sie ihn neu.',
  'error:overpayment': 'Der Betrag ist höher als der offene Betrag.',
  'error:payment-not-due': 'Für diesen Verkauf ist keine Zahlung offen.',
  'error:refund-too-large': 'So viel kann nicht erstattet werden.',
  'error:refund-refused': 'Der Zahlungsanbieter hat die Erstattung abgelehnt.',
  'error:refund-by-hand':
    'Diese Zahlungsart kann nicht erstatten. Überweisen Sie den Betrag selbst.',
  'error:nothing-owed': 'Für diesen Verkauf ist keine Erstattung offen.',
  'error:owed-changed': 'Der zu erstattende Betrag hat sich geändert. Bitte prüfen Sie ihn.',
  'error:units-unavailable': 'Diese Menge ist dafür nicht verfügbar.',
  'error:dispatch-held': 'Der Versand dieses Verkaufs ist gesperrt.',
  'error:wrong-sale-state': 'Das ist bei diesem Stand des Verkaufs nicht möglich.',
};
