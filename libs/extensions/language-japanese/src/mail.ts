export const mail: Readonly<Record<string, string>> = {
  'Back to {label}: {amount}': '{label}への返金：{amount}',
  'Back to your other means of payment: {amount}': 'その他のお支払い方法への返金：{amount}',
  'Carrier: {carrier}': '配送業者：{carrier}',
  'It works once, for an hour. If you did not ask for this, do nothing.':
    '1時間以内に1回のみ有効です。お心当たりがない場合は、このメールを破棄してください。',
  'Order {number} is on its way': 'ご注文 {number} の商品を発送いたしました',
  'Paid with {label}': '{label}でのお支払い',
  'Refund for order {number}': 'ご注文 {number} の返金のお知らせ',
  'See your order': 'ご注文内容を確認する',
  'Payment received for order {number}': 'ご注文 {number} のご入金を確認いたしました',
  'Thank you. We have received {amount}.':
    'ありがとうございます。{amount}のご入金を確認いたしました。',
  'Nothing is left to pay.': 'お支払いはすべて完了しております。',
  'Sent to you directly: {amount}': 'お客様への直接のご返金：{amount}',
  'Thank you for your order.': 'このたびはご注文いただき、誠にありがとうございます。',
  'This has been paid.': 'お支払いは完了しております。',
  "To choose a new password, enter this code on the shop's page /account/reset:":
    '新しいパスワードを設定するには、ショップの /account/reset ページで次のコードを入力してください：',
  'To choose a new password, open {link}':
    '新しいパスワードを設定するには、次のリンクを開いてください： {link}',
  'Tracking number: {number}': 'お問い合わせ番号：{number}',
  'We have refunded {amount} for order {number}. It may take a few days to reach you.':
    'ご注文 {number} について{amount}を返金いたしました。反映まで数日かかる場合がございます。',
  'We have sent:': '以下の商品を発送いたしました：',
  'Your order {number}': 'ご注文 {number} の確認',
  'Your payment reached us after this order had been closed, so we have not kept it.':
    'ご注文の締め切り後にお支払いが届いたため、代金はお返しいたします。',
  'New amount for order {number}': 'ご注文 {number} の金額変更のお知らせ',
  'Order {number} is cancelled': 'ご注文 {number} のキャンセルのお知らせ',
  'Part of order {number} is cancelled': 'ご注文 {number} の一部キャンセルのお知らせ',
  'Still to pay': 'お支払い残額',
  'The refund of {amount} that we wrote about has not gone through. We are looking into it.':
    '先にご案内した{amount}の返金が完了しておりません。現在確認を進めております。',
  'We have cancelled order {number}.': 'ご注文 {number} をキャンセルいたしました。',
  'We have paid back {amount}.': '{amount}を返金いたしました。',
  'We have reduced the amount due by {amount}.': 'ご請求額から{amount}を差し引きました。',
  'We will not send:': '以下の商品は発送いたしません：',
  'We will pay back {amount}.': '{amount}を返金いたします。',
  'Your refund for order {number} is delayed': 'ご注文 {number} の返金の遅れについて',
  'To confirm that this address belongs to your account, open {link}':
    'このメールアドレスがお客様のものであることを確認するため、次のリンクを開いてください： {link}',
  "To confirm that this address belongs to your account, enter this code on the shop's page /account/verify:":
    'このメールアドレスがお客様のものであることを確認するため、ショップの /account/verify ページで次のコードを入力してください：',
  'It works once, for a day. If you did not open the account, give this to nobody. You can take the account over with "Forgot your password?".':
    '24時間以内に1回のみ有効です。会員登録にお心当たりがない場合は、この内容を誰にも教えないでください。「パスワードをお忘れですか？」からアカウントをご自身のものにできます。',
};
