export const withdrawal: Readonly<Record<string, string>> = {
  'Withdraw from contract': '契約を撤回する',
  'Confirm withdrawal': '撤回を確定する',
  'You need no account and no reason. In the next step you check your details and confirm.':
    'アカウントも理由も必要ありません。次の画面で入力内容をご確認のうえ、確定してください。',
  'E-mail address': 'メールアドレス',
  Goods: '対象の商品',
  'Which goods? (optional)': '対象の商品（任意）',
  'You find it in the mail that confirmed your order.': 'ご注文の確認メールに記載されています。',
  'Best use the one that you ordered with. We confirm receipt there.':
    'できるだけご注文時のアドレスをご入力ください。受付の確認メールをお送りします。',
  'Leave it empty to withdraw from the whole order.':
    'ご注文全体を撤回される場合は、空欄のままにしてください。',
  'Check your details': '入力内容の確認',
  'Change your details': '入力内容を変更する',
  'Nothing is sent until you confirm.': '確定されるまで送信されません。',
  'Enter your name.': 'お名前を入力してください。',
  'Enter the order number.': '注文番号を入力してください。',
  'I withdraw from my contract for this order.': 'この注文に関する契約を撤回します。',
  'I withdraw from my contract for the goods named here.':
    'ここに記載した商品に関する契約を撤回します。',
  'We have received your withdrawal': '撤回のお申し出を受け付けました',
  'Received on {when}. A confirmation follows by e-mail. You can also print or save this page.':
    '{when}に受け付けました。追って確認メールをお送りします。このページは印刷または保存していただけます。',
  'We received this declaration on {when}:': '{when}に以下のお申し出を受け付けました：',
  'This mail confirms receipt. If you did not send the declaration, please let us know.':
    'このメールは受付をお知らせするものです。お心当たりがない場合は、当店までご連絡ください。',
  '(on record as you entered it)': '（ご入力どおりに記録しております）',
};
