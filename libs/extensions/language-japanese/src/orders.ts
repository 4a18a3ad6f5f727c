export const orders: Readonly<Record<string, string>> = {
  '{amount} directly to you': '{amount}をお客様へ直接',
  '{amount} has been sent to you directly.': '{amount}をお客様へ直接お送りいたしました。',
  '{amount} has been put back.': '{amount}を残高にお戻しいたしました。',
  '{amount} has been refunded.': '{amount}を返金いたしました。',
  '{amount} is being refunded.': '{amount}の返金手続き中です。',
  '{amount} paid.': '{amount}をお支払い済みです。',
  '{amount} to {place}': '{amount}を{place}へ',
  'the way you paid the rest': '残額のお支払いに使われた方法',
  'Account holder': '口座名義',
  'Amount due': 'ご請求額',
  'Awaiting payment': 'お支払い待ち',
  Bank: '銀行名',
  Cancelled: 'キャンセル済み',
  'Due by': 'お支払い期限',
  'How to pay': 'お支払い方法',
  Invoice: '請求書',
  'Keep the address of this page to see it again.':
    '後でご確認いただけるよう、このページのURLを保存してください。',
  'Order {number}': 'ご注文 {number}',
  'Order {number} is not paid yet': 'ご注文 {number} のお支払いは完了しておりません',
  Paid: 'お支払い済み',
  'Paid from a balance': '残高でのお支払い',
  'Pay by bank transfer and quote the payment reference.':
    'お支払い参照番号を添えて、銀行振込でお支払いください。',
  'Please have {amount} ready when your order arrives.':
    '商品のお届けの際に{amount}をご用意ください。',
  'Payment due': 'お支払いのお願い',
  'Payment not completed': 'お支払い未完了',
  'Payment reference': 'お支払い参照番号',
  Refunded: '返金済み',
  'Sent on {day}:': '{day}に発送：',
  Shipments: '発送状況',
  Shipped: '発送済み',
  'Thank you for your order': 'ご注文ありがとうございます',
  'Thank you. {amount} is still to pay': 'ありがとうございます。{amount}のお支払いが残っております',
  'The payment provider has not confirmed a payment. Open the order to see what is left to do.':
    '決済会社でお支払いが確認できておりません。ご注文のページで必要なお手続きをご確認ください。',
  'The payment was not completed': 'お支払いは完了しませんでした',
  'There is nothing to pay.': 'お支払いは不要です。',
  'This order is not placed until {amount} is paid.':
    '{amount}のお支払いが完了するまで、ご注文は確定いたしません。',
  'This order was cancelled': 'このご注文はキャンセルされました',
  'This payment has been disputed. Please contact us.':
    'このお支払いには異議が申し立てられています。当店までお問い合わせください。',
  'Track the parcel': '配送状況を確認する',
  'Try again or pay another way': 'もう一度試すか、別の方法で支払う',
  'Try the payment again': 'お支払いをやり直す',
  'Waiting for the payment provider': '決済会社の確認をお待ちしております',
  'Waiting for your payment': 'お支払いをお待ちしております',
  'We could not reach the payment provider. If it has taken money, your order will go ahead or be refunded.':
    '決済会社に接続できませんでした。すでに決済されている場合は、ご注文を進めるか、返金いたします。',
  'Your order is on its way': 'ご注文の商品を発送いたしました',
  'Your payment came after this order was closed': 'ご注文の締め切り後にお支払いが届きました',
  'Your payment did not go through. Continue to choose another way to pay. Your items are still held.':
    'お支払いを完了できませんでした。続けて別のお支払い方法をお選びください。商品は引き続きお取り置きしております。',
  'Your payment is being processed. Your items are held for you.':
    'お支払いを処理しております。商品はお取り置きしております。',
};
