export const german: Readonly<Record<string, string>> = {
  'Manage markets and their prices': 'Märkte und ihre Preise verwalten',
  'This basket\'s market does not deliver to that country. Move the basket to the market "{quoted}", or choose another address.':
    'Der Markt dieses Warenkorbs liefert nicht in dieses Land. Wechseln Sie mit dem Warenkorb zum Markt „{quoted}“, oder wählen Sie eine andere Adresse.',
  'The shop does not deliver to that country in any of its markets. Choose another address.':
    'Der Shop liefert in keinem seiner Märkte in dieses Land. Wählen Sie eine andere Adresse.',
};
