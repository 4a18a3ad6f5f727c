export const basket: Readonly<Record<string, string>> = {
  '{name} is no longer for sale.': '{name}は販売を終了いたしました。',
  '{name} now needs other details. Remove it and add it again.':
    '{name}の入力項目が変わりました。いったん削除し、もう一度カートに入れてください。',
  'An item': '商品',
  Basket: 'カート',
  'Check out': 'ご購入手続きへ',
  'Continue shopping': 'お買い物を続ける',
  Coupon: 'クーポン',
  'Delivery and tax may depend on your address.':
    '送料と税額は、お届け先によって異なる場合がございます。',
  'Held for you for {count} minutes.': '{count}分間お取り置きしております。',
  'Held for you for 1 minute.': '1分間お取り置きしております。',
  'Not held: there is too little left.': '在庫が不足しているため、お取り置きできません。',
  'One fewer of {name}': '{name}を1点減らす',
  'One more of {name}': '{name}を1点増やす',
  'Quantity of {name}': '{name}の数量',
  Quantity: '数量',
  'Remove {name}': '{name}を削除',
  'Remove coupon': 'クーポンを外す',
  Remove: '削除',
  Summary: 'ご注文内容',
  'These items are not held for you. Stock is checked at checkout.':
    'これらの商品はお取り置きされていません。在庫はご注文の際に確認いたします。',
  Update: '更新',
  'We have added the items from your earlier basket.': '以前のカートの商品を追加いたしました。',
  'We have joined this basket with your earlier one. Not everything was available or would fit, so please check it.':
    '以前のカートとひとつにまとめました。在庫切れや上限のため追加できなかった商品がございますので、内容をご確認ください。',
  'Your basket is empty.': 'カートに商品がありません。',
  'Your basket is kept.': 'カートの内容は保存されています。',
  Discount: '割引',
  Free: '無料',
  'Included tax': '内税',
  Subtotal: '小計',
  Tax: '税額',
  '{tax} ({rate}%)': '{tax}（{rate}%）',
  'Included {name}': 'うち{name}',
  'Reverse charge': 'リバースチャージ',
  'Tax exemption': '免税',
  'Tax-free export': '輸出免税',
  'Tax-free intra-community supply': 'EU域内供給による免税',
  VAT: '付加価値税',
  Total: '合計',
  'To check out, remove what cannot be bought.':
    'ご購入手続きに進むには、ご購入いただけない商品を削除してください。',
  'See it for {market}': '{market}で見る',
  '{name} is not sold here.': '{name}はこの地域では販売しておりません。',
  '{name}: now {after}.': '{name}：{after}になりました。',
  '{name}: was {before}, now {after}.': '{name}：{before}から{after}になりました。',
  'Is your country not listed?': 'お届け先の国が見つかりませんか？',
  'More has changed. Please check each line.': 'ほかにも変更がございます。各商品をご確認ください。',
  'Move the basket to {market}': 'カートを{market}に切り替える',
  'Other countries have their own prices. We will show you what changes.':
    '国によって価格が異なります。変更点は切り替え後にご案内いたします。',
  'The coupon {code} does not apply here.': 'クーポン{code}はこの地域ではご利用いただけません。',
  'The discount “{label}” does not apply here.': '割引「{label}」はこの地域では適用されません。',
  'We no longer sell where your basket was begun. It is now priced in {currency}.':
    'カートを作成された地域での販売は終了いたしました。現在は{currency}の価格で表示しております。',
  'We cannot deliver to {country} at the prices for {market}.':
    '{market}向けの価格では、{country}へお届けできません。',
  'Your basket is now priced for {market}, in {currency}.':
    'カートを{market}向けの価格（{currency}）に切り替えました。',
  'Your basket is priced for {market}, in {currency}.':
    'カートは{market}向けの価格（{currency}）です。',
  'Your basket is priced for {market}, in {currency}. Nothing has been ordered.':
    'カートは{market}向けの価格（{currency}）です。ご注文はまだ確定しておりません。',
};
