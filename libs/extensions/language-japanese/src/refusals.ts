export const refusals: Readonly<Record<string, string>> = {
  'Check the marked fields.': '印の付いた項目をご確認ください。',
  'Choose a country.': '国・地域を選択してください。',
  'Choose the state or region. Tax or delivery depends on it.':
    '税額や配送に必要ですので、都道府県・州を選択してください。',
  'Enter a name.': 'お名前を入力してください。',
  'Enter a number.': '数字を入力してください。',
  '"{quoted}" cannot be read. Enter a number.':
    '「{quoted}」を読み取れません。数字を入力してください。',
  'Enter an amount such as 12.50.': '金額を半角数字で入力してください。',
  '"{quoted}" cannot be read. Enter an amount such as 12.50.':
    '「{quoted}」を読み取れません。金額を半角数字で入力してください。',
  'Enter an amount in {currency}.': '金額を{currency}で入力してください。',
  '"{quoted}" cannot be read. Enter an amount in {currency}.':
    '「{quoted}」を読み取れません。金額を{currency}で入力してください。',
  'Enter a phone number.': '電話番号を入力してください。',
  'Enter a postal code.': '郵便番号を入力してください。',
  'Enter a street and number.': '町名・番地を入力してください。',
  'Enter a town or city.': '市区町村を入力してください。',
  'Enter an e-mail address such as name@example.com.':
    'name@example.com の形式でメールアドレスを入力してください。',
  'Error code: {code}': 'エラーコード：{code}',
  'Fill this in.': 'この項目を入力してください。',
  'Keep this to one line.': '1行で入力してください。',
  'Not found': 'ページが見つかりません',
  'That did not work': '処理を完了できませんでした',
  'The form did not arrive whole. Send it again.':
    'フォームを正しく受信できませんでした。もう一度送信してください。',
  'The postal code is not in this state or region. Check both.':
    '郵便番号と都道府県・州が一致しません。両方をご確認ください。',
  'This is no known state or region, and tax or delivery depends on it.':
    'この都道府県・州は確認できません。税額や配送に必要ですので、ご確認ください。',
  'Use at most {count} characters.': '{count}文字以内で入力してください。',
  'Use only printable characters.': '使用できない文字が含まれています。',
  'There is no such post.': 'このお知らせは見つかりませんでした。',
  'There is no page at this address.': 'お探しのページは見つかりませんでした。',
  'This coupon cannot be used when paying in {currency}.':
    'このクーポンは{currency}でのお支払いにはご利用いただけません。',
  'This basket\'s market does not deliver to that country. Move the basket to the market "{quoted}", or choose another address.':
    '現在の販売地域からは、その国へお届けできません。カートを「{quoted}」に切り替えるか、別のお届け先をお選びください。',
  'The shop does not deliver to that country in any of its markets. Choose another address.':
    '申し訳ございませんが、その国へはお届けしておりません。別のお届け先をお選びください。',
  '"{quoted}" cannot be personalised in {currency}. Remove it from the basket.':
    '「{quoted}」のカスタマイズは{currency}ではご利用いただけません。カートから削除してください。',
  'You have placed many free orders today. Try again tomorrow.':
    '本日の無料のご注文が上限に達しました。明日もう一度お試しください。',
  'No gift card has this code.': 'このコードのギフトカードは見つかりませんでした。',
  'Sign in to pay with store credit.': 'ストアクレジットをご利用になるには、ログインしてください。',
  'This gift card has been disabled.': 'このギフトカードは無効になっています。',
  'This gift card has expired.': 'このギフトカードは有効期限が切れています。',
  'This gift card can only pay in {currency}.':
    'このギフトカードは{currency}でのお支払いにのみご利用いただけます。',
  'You have no store credit.': 'ご利用いただけるストアクレジットはございません。',
  'You have no store credit in {currency}.': '{currency}のストアクレジットはございません。',
  'Nothing in this order is delivered, so it cannot be paid on delivery.':
    '配送する商品がないため、代金引換はご利用いただけません。',
  'You cannot pay on delivery in this country.': 'この国では代金引換をご利用いただけません。',
  'PayPal does not accept the delivery address. Check its city, region and postal code. Your basket is kept: try again, or pay another way.':
    'PayPalでこのお届け先を受け付けられませんでした。市区町村、都道府県、郵便番号をご確認ください。カートの内容は保存されています。',
  'error:address-book-full': '登録できる住所の上限に達しています。',
  'error:address-not-found': 'この住所は見つかりませんでした。',
  'error:category-not-found': 'このカテゴリーは見つかりませんでした。',
  'error:database-unavailable':
    'ただいまご利用いただけません。しばらくしてからもう一度お試しください。',
  'error:email-taken': 'このメールアドレスはすでに登録されています。',
  'error:foreign-form': 'このフォームは有効期限が切れています。ページを再読み込みしてください。',
  'error:insufficient-stock': '申し訳ございませんが、在庫が不足しております。',
  'error:insufficient-stock:delivery {subject}':
    '申し訳ございませんが、この国へお届けできる在庫が不足しております：{subject}',
  'error:insufficient-stock:pick-up {subject}':
    '申し訳ございませんが、この受け取り場所の在庫が不足しております：{subject}',
  'error:internal-error': '申し訳ございません。エラーが発生しました。',
  'error:invalid-coupon': 'このクーポンはご利用いただけません。',
  'error:invalid-customer': '入力内容が正しくありません。',
  'error:invalid-field': '入力内容が正しくありません。',
  'error:invalid-password': 'パスワードは8文字以上256文字以内で入力してください。',
  'error:invalid-quantity': 'この数量はご指定いただけません。',
  'error:invalid-reset-token': 'このコードは有効期限が切れているか、すでに使用されています。',
  'error:invalid-verification-token':
    'このコードは有効期限切れ、使用済み、または別のアカウントのものです。',
  'error:invoice-not-found': 'この書類は見つかりませんでした。',
  'error:no-funds': '残高がありません。利用を取り消すか、別の方法でお支払いください。',
  'error:payment-declined': 'お支払いが承認されませんでした。カートの内容は保存されています。',
  'error:payment-in-progress': '処理中のお支払いがございます。',
  'error:payment-incomplete': '残高が不足しています。残額のお支払い方法をお選びください。',
  'error:payment-method-ineligible': 'このご注文では、このお支払い方法をご利用いただけません。',
  'error:payment-unavailable':
    'このお支払い方法は現在ご利用いただけません。代金は請求されておりません。',
  'error:product-not-found': 'この商品は見つかりませんでした。',
  'error:route-not-found': 'お探しのページは見つかりませんでした。',
  'error:sale-not-found': 'このご注文は見つかりませんでした。',
  'error:sale-unfinished': '発送またはお支払いが完了していないご注文がございます。',
  'error:shipping-unavailable': 'このお届け先では、この配送方法をご利用いただけません。',
  'error:too-many-holds': 'この接続元からのお取り置きが上限に達しています。',
  'error:too-many-lines': 'カートがいっぱいです。',
  'error:too-many-parts': '1回のご注文でご利用いただける残高の件数を超えています。',
  'error:too-many-tries': '試行回数が上限に達しました。しばらくしてからもう一度お試しください。',
  'error:too-many-unpaid-orders':
    '未払いのご注文が上限に達しています。先にいずれかをお支払いいただくか、別のお支払い方法をお選びください。',
  'error:too-many-unpaid-units':
    'お支払い前にこの数量をお取り置きすることはできません。数量を減らすか、別のお支払い方法をお選びください。',
  'error:total-changed':
    '合計またはお支払い残額が変わりました。金額をご確認のうえ、もう一度ご注文ください。',
  'error:variant-not-found': 'この商品は現在お取り扱いがございません。',
  'error:wrong-credentials': 'メールアドレスまたはパスワードが正しくありません。',
  'error:xml-unavailable': 'この書類はXML形式ではご用意できません。PDFをご利用ください。',
};
