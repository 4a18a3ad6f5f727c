/** The shopper's texts in German. */
export const german: Readonly<Record<string, string>> = {
  'Check the balance': 'Guthaben abfragen',
  'Gift card': 'Geschenkkarte',
  'Gift card balance': 'Guthaben der Geschenkkarte',
  'Gift card code': 'Code der Geschenkkarte',
  'Gift card ending in {last}': 'Geschenkkarte mit der Endung {last}',
  'It is lost if you delete your account.': 'Es verfällt, wenn Sie Ihr Konto löschen.',
  'No gift card has this code.': 'Es gibt keine Geschenkkarte mit diesem Code.',
  'Sign in to pay with store credit.': 'Melden Sie sich an, um mit Ihrem Guthaben zu bezahlen.',
  'Store credit': 'Kundenguthaben',
  'This gift card has been disabled.': 'Diese Geschenkkarte wurde gesperrt.',
  'This gift card has expired.': 'Diese Geschenkkarte ist abgelaufen.',
  'This gift card is in another currency.': 'Diese Geschenkkarte gilt in einer anderen Währung.',
  'Valid until': 'Gültig bis',
  'You have no store credit.': 'Sie haben kein Guthaben.',
  'You have {amount} to spend at checkout.': 'Sie können an der Kasse {amount} einlösen.',
};
