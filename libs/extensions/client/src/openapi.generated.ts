// Written by `npm run sync` from the standard shop's OpenAPI document. Do not edit it.

export interface paths {
  '/api/products': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Published products, with live availability */
    get: operations['listProducts'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/products/{handle}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** One published product */
    get: operations['getProduct'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/categories': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every category, each after its parent */
    get: operations['listCategories'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/facets': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The ways to narrow a list of products, with counts */
    get: operations['listFacets'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/baskets': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Opens a basket with all of the lines, or not at all */
    post: operations['openBasket'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/baskets/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A basket at today's prices */
    get: operations['getBasket'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/baskets/{id}/coupon': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Sets the coupon. A blank or null code removes it */
    put: operations['setCoupon'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/baskets/{id}/customer': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Makes the basket the signed-in customer's, or with no session a guest's */
    put: operations['setBasketCustomer'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/baskets/{id}/lines': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Adds units to the line with this variant and these fields, or makes that line */
    post: operations['addToBasket'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/baskets/{id}/lines/{variantId}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Sets a quantity, where 0 removes the line */
    put: operations['setBasketLine'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/baskets/{id}/market': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Moves the basket to a market, prices it again and says what changed */
    put: operations['setBasketMarket'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/payment-methods': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The ways to pay that the caller is offered, or that one basket and destination are */
    get: operations['listPaymentMethods'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/checkout-fields': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** What checkout takes as `fields` */
    get: operations['listCheckoutFields'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/baskets/{id}/checkout': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Turns a basket into a sale. A repeat gets 200 and the same sale */
    post: operations['checkOut'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/sales/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** One sale */
    get: operations['getSale'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/sales/{id}/abandon': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives up an open payment and reopens the basket, unless it is too late */
    post: operations['abandonSale'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/customers': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Opens an account, which with a company is a business's, and signs in */
    post: operations['register'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/sessions': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Signs a customer in */
    post: operations['signIn'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/account/session': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** Ends this session */
    delete: operations['signOut'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/account/password': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Changes the password, ends every session and starts a new one */
    put: operations['changePassword'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/password-resets': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Sets a new password with a mailed token */
    put: operations['resetPassword'];
    /** Mails a token, if there is such an account */
    post: operations['requestPasswordReset'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/account': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The signed-in customer */
    get: operations['getAccount'];
    /** Changes the name, company or tax id */
    put: operations['changeAccount'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/account/sales': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The sales made while signed in, newest first */
    get: operations['listOwnSales'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/account/addresses': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The address book */
    get: operations['listAddresses'];
    put?: never;
    /** Adds an address, unless the book has it */
    post: operations['addAddress'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/account/addresses/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Replaces an address */
    put: operations['replaceAddress'];
    post?: never;
    /** Removes an address */
    delete: operations['removeAddress'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/account/export': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** All that the shop holds about the customer */
    get: operations['exportAccount'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/account/erase': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Removes the account and anonymises its sales */
    post: operations['eraseAccount'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/account/email-verification': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Verifies the account's address with the token that was mailed to it */
    put: operations['verifyEmail'];
    /** Mails another token, unless the account's address is verified */
    post: operations['requestEmailVerification'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Sales, newest first */
    get: operations['listSales'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/address': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Corrects the delivery address before dispatch, if tax and delivery stay the same */
    put: operations['correctSaleAddress'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/payments': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records money received for a sale whose payment is due, in full or in part */
    post: operations['recordPayment'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/refunds': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Pays money back. 202 means that it is stored and not finished, and needs no second request */
    post: operations['refundSale'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/cancel': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Frees what has not shipped, and cancels the sale if nothing has */
    post: operations['cancelSale'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/owed/pay': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Sends the money that is owed through the sale's payment method */
    post: operations['payMoneyOwed'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/owed/confirm': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records that you have sent the money that is owed by hand */
    post: operations['confirmMoneyOwed'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/owed/waive': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records that the money that is owed will not be paid */
    post: operations['waiveMoneyOwed'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/disputes': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A sale's disputes, oldest first */
    get: operations['listDisputes'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/ship-anyway': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Lifts the hold that a dispute has put on dispatch. It ships nothing itself */
    post: operations['shipAnyway'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/sales/{id}/shipments': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A sale's shipments, with their tracking */
    get: operations['listShipments'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/shipments': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Ships some lines, or all that is left */
    post: operations['shipSale'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/cancel-rest': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Frees what has not shipped, and pays it back */
    post: operations['cancelRest'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/returns': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A sale's returns */
    get: operations['listReturns'];
    put?: never;
    /** Takes shipped units back, and unless told otherwise restocks and refunds them */
    post: operations['receiveReturn'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/stock/{variantId}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A variant's stock */
    get: operations['getStock'];
    /** Sets what is on hand. The variant becomes tracked unless `tracked` is false */
    put: operations['countStock'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/stock/{variantId}/locations/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Sets what one place has on hand. The variant becomes tracked unless `tracked` is false */
    put: operations['countStockInLocation'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/products': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Products of any status, with all their prices */
    get: operations['browseProducts'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/products/{handle}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** One product of any status */
    get: operations['getStoredProduct'];
    /** Creates a product, or changes what the body has */
    put: operations['saveProduct'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/categories/{path}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Renames a category */
    put: operations['renameCategory'];
    post?: never;
    /** Removes a category that has no products */
    delete: operations['removeCategory'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/attributes': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every custom attribute */
    get: operations['listAttributes'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/attributes/{key}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Adds or changes a custom attribute */
    put: operations['defineAttribute'];
    post?: never;
    /** Removes an attribute that no product has */
    delete: operations['removeAttribute'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/customers': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Customers, newest first */
    get: operations['listCustomers'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/customers/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Changes what the body has, such as the group or the tax exemption */
    put: operations['changeCustomer'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/personal-data': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** All that the shop holds about a customer or a guest */
    get: operations['exportPersonalData'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/personal-data/erase': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Removes a person's account and anonymises their sales */
    post: operations['erasePersonalData'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/gift-cards': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Gift cards, newest first */
    get: operations['listGiftCards'];
    put?: never;
    /** Issues a gift card, and gives its code once */
    post: operations['issueGiftCard'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/gift-cards/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A gift card with its ledger */
    get: operations['getGiftCard'];
    /** Changes a gift card's last day, note or being disabled. What is left out stays */
    put: operations['changeGiftCard'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/gift-cards/{id}/adjustments': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Adds to a gift card's balance, or takes from it */
    post: operations['adjustGiftCard'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/gift-cards/balance': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** What is left on the gift card with this code */
    post: operations['checkGiftCard'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/customers/{id}/store-credit': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A customer's store credit in one currency, with its ledger */
    get: operations['getStoreCredit'];
    put?: never;
    /** Grants a customer store credit, or takes some back */
    post: operations['adjustStoreCredit'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/settings': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The settings that the admin can change */
    get: operations['listSettings'];
    /** Change the named settings, all or none */
    put: operations['changeSettings'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/exports/products': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The catalogue as CSV, or with `skus` the names and addresses of those variants */
    get: operations['exportProducts'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/exports/sales': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Sales as CSV */
    get: operations['exportSales'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/markets': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The markets that a shopper can choose, the default one first */
    get: operations['listMarkets'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/markets': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every market with its rule, the default one first */
    get: operations['listAdminMarkets'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/markets/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** One market */
    get: operations['getMarket'];
    /** Adds or changes a market. What is left out stays, and null removes it */
    put: operations['setMarket'];
    post?: never;
    /** Removes a market with its prices and settings. Its sales stay as they are */
    delete: operations['removeMarket'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/markets/{id}/prices': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every variant with its price in a market, if any. `limit` counts products */
    get: operations['listMarketPrices'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/markets/{id}/prices/{variantId}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A variant's price in a market, and where it comes from */
    get: operations['getMarketPrice'];
    /** States a variant's price in a market, in the market's minor units */
    put: operations['setMarketPrice'];
    post?: never;
    /** Leaves a variant to the market's rule. With no rule it is not sold there */
    delete: operations['removeMarketPrice'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/coupons': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Coupons and automatic promotions */
    get: operations['listCoupons'];
    put?: never;
    /** Creates a coupon or an automatic promotion */
    post: operations['createCoupon'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/coupons/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Replaces a coupon's terms, and keeps its uses */
    put: operations['replaceCoupon'];
    post?: never;
    /** Removes a coupon */
    delete: operations['removeCoupon'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/tax-rates': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every tax rate */
    get: operations['listTaxRates'];
    put?: never;
    /** Creates a tax rate */
    post: operations['createTaxRate'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/tax-rates/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Replaces a tax rate */
    put: operations['replaceTaxRate'];
    post?: never;
    /** Removes a tax rate */
    delete: operations['removeTaxRate'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/shipping-rates': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every shipping rate */
    get: operations['listShippingRates'];
    put?: never;
    /** Creates a shipping rate */
    post: operations['createShippingRate'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/shipping-rates/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Replaces a shipping rate */
    put: operations['replaceShippingRate'];
    post?: never;
    /** Removes a shipping rate */
    delete: operations['removeShippingRate'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/exports/accounting': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Sales, refunds and credits by rate of tax, and payments, as CSV */
    get: operations['exportAccounting'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/locations': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every place of stock, by priority */
    get: operations['listLocations'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/locations/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Makes or edits a place of stock. What is left out stays as it is */
    put: operations['setLocation'];
    post?: never;
    /** Removes a place that has no stock */
    delete: operations['removeLocation'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/locations/{id}/stock': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** What a place has */
    get: operations['listLocationStock'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/locations/{id}/movements': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A place's ledger, newest first */
    get: operations['listLocationMovements'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/stock-transfers': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Moves units from one place to another, all or none */
    post: operations['transferStock'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/overdue-invoices': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Sales whose payment is past its due date, oldest first */
    get: operations['listOverdueInvoices'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/invoices': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Invoices and credit notes, newest first */
    get: operations['listInvoices'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/invoices': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A sale's invoice and credit notes, oldest first */
    get: operations['listInvoicesOfSale'];
    put?: never;
    /** Issues the documents of a sale that completed before the seller was set */
    post: operations['issueInvoice'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/invoices/{id}/pdf': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** An invoice or a credit note as a PDF */
    get: operations['getInvoicePdf'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/invoices/{id}/xml': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** An invoice or a credit note as EN 16931 XML, in CII syntax */
    get: operations['getInvoiceXml'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/packing-slip': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A sale's packing slip as a PDF */
    get: operations['getPackingSlip'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/sales/{id}/notes': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Staff's notes on a sale, oldest first */
    get: operations['listSaleNotes'];
    put?: never;
    /** Adds a note for staff, whose author is "API" */
    post: operations['addSaleNote'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/metrics': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** This process's metrics, in Prometheus's text format */
    get: operations['getMetrics'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/pages': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The published pages */
    get: operations['listPages'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/pages/{handle}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A published page, as HTML */
    get: operations['getPage'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/pages': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every page, drafts included */
    get: operations['listAllPages'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/pages/{handle}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Creates or replaces a page */
    put: operations['putPage'];
    post?: never;
    /** Removes a page */
    delete: operations['removePage'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/pages/{handle}/translations': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A page's translations, with no fall-back */
    get: operations['listPageTranslations'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/pages/{handle}/translations/{language}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Translates a page. A text that is left out stays, and an empty one is removed */
    put: operations['setPageTranslation'];
    post?: never;
    /** Removes a page's translation */
    delete: operations['removePageTranslation'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/translations': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The languages that the shop offers or has texts in */
    get: operations['listTranslationLanguages'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/translations/{language}/products/{handle}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A product's own texts in a language, with no fall-back */
    get: operations['getProductTranslation'];
    /** Translates a product. A text that is left out stays, and an empty one is removed */
    put: operations['setProductTranslation'];
    post?: never;
    /** Removes a product's texts in a language */
    delete: operations['removeProductTranslation'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/translations/{language}/glossary': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The translated categories, options and filters of a language, with no fall-back */
    get: operations['getGlossary'];
    /** Changes a glossary. An entry that is left out stays, and an empty one is removed */
    put: operations['setGlossary'];
    post?: never;
    /** Empties the glossary of a language */
    delete: operations['removeGlossary'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/bundles': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every bundle */
    get: operations['listBundles'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/bundles/{variantId}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A variant's parts, which are none if it is no bundle */
    get: operations['getBundle'];
    /** Replaces a variant's parts. With none it is an ordinary variant again */
    put: operations['setBundle'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/personalisation': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every product that has fields */
    get: operations['listPersonalisations'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/personalisation/{handle}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A product's fields */
    get: operations['getPersonalisation'];
    /** Replaces a product's fields. With none it asks for nothing */
    put: operations['setPersonalisation'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/admin/imports': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Imports the body as a catalogue file. With any error in the report, nothing was written */
    post: operations['importProducts'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/payments/{method}/notifications': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Takes a payment provider's signed notification, and answers once it is stored */
    post: operations['receiveNotification'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export interface components {
  schemas: {
    BundleInput: {
      variantId: string;
      readonly parts: {
        variantId: string;
        quantity: number;
      }[];
      available: number | null;
    };
    CouponInput: {
      /** @description Null for a promotion that applies by itself. */
      code: string | null;
      label: string;
      active: boolean;
      percentOff: number | null;
      amountOff: number | null;
      freeShipping: boolean;
      minSpend: number | null;
      /** @description Of `amountOff` and `minSpend`. If left out, it stays, or else is the shop's. With neither it is null, and the promotion holds in every currency. */
      currency: string | null;
      readonly categories: string[];
      readonly products: string[];
      /** @description The first day in the shop's time zone, such as 2030-12-01. */
      from: string | null;
      /** @description The last day. */
      until: string | null;
      maxUses: number | null;
      maxUsesPerCustomer: number | null;
      id: string;
      uses: number;
    };
    CustomerInput: {
      name: string;
      company: string | null;
      taxId: string | null;
      email: string;
      group: string | null;
      taxExempt: boolean;
      id: string;
      /** @enum {string} */
      kind: 'consumer' | 'business';
      /** @description Whether they have shown that they get mail at `email`. */
      emailVerified: boolean;
      /** Format: date-time */
      registeredAt: string;
    };
    SessionInput: {
      token: string;
      /** Format: date-time */
      expiresAt: string;
      customer: components['schemas']['CustomerInput'];
    };
    TaxPartInput: {
      /** @description After discounts and without tax. It is the base of each rate. */
      net: number;
      tax: number;
      rates: {
        name: string;
        percent: number;
        amount: number;
      }[];
      /** @description Why there is no tax, such as `export`. With no rates and no exemption, nothing was recorded. */
      exemption: string | null;
    };
    TotalsInput: {
      subtotal: number;
      discount: number;
      shipping: number;
      /** @description What the way to pay adds. */
      fees: number;
      tax: number;
      total: number;
    };
    AddressInput: {
      name: string;
      line1: string;
      line2?: string;
      city: string;
      region?: string;
      /** @description May be empty in a country that does without. */
      postalCode: string;
      /** @description ISO 3166 alpha-2. */
      country: string;
    };
    SaleInput: {
      id: string;
      number: string;
      /** @enum {string} */
      status: 'awaiting-payment' | 'completed' | 'cancelled';
      /** @enum {string} */
      paymentStatus: 'due' | 'pending' | 'paid' | 'failed' | 'partially-refunded' | 'refunded';
      /** @description What needs attention, such as `overdue`. */
      flags: string[];
      /** Format: date-time */
      placedAt: string;
      email: string;
      customerId: string | null;
      shippingAddress: components['schemas']['AddressInput'];
      /** @description Null if it is the `shippingAddress`. */
      billingAddress: components['schemas']['AddressInput'] | null;
      /** @description The language that it was bought in, if known. */
      locale?: string;
      /** @description What the shopper typed, by name. A blank field is absent. */
      fields: {
        [key: string]: string;
      };
      /** @description The label of each of `fields`, if there are any. */
      fieldLabels?: {
        [key: string]: string;
      };
      /** @enum {string} */
      deliveryStatus: 'nothing-to-ship' | 'unshipped' | 'partly-shipped' | 'shipped';
      lines: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        handle: string;
        name: string;
        variantName: string;
        sku: string | null;
        requiresShipping: boolean;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        /** @description The label of each of `fields`, if there are any. */
        fieldLabels?: {
          [key: string]: string;
        };
        quantity: number;
        /** @description With the price of its fields. */
        unitPrice: number;
        /** @description The unit price times the quantity. */
        total: number;
        discount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPartInput'][];
        /** @description What one unit is made of, if of other variants. */
        readonly parts?: {
          variantId: string;
          quantity: number;
          name: string;
          sku: string | null;
        }[];
      }[];
      currency: string;
      /** @description The id of its market, which is `default` for the default one. */
      market: string;
      discounts: {
        label: string;
        amount: number;
      }[];
      shippingMethod: {
        id: string;
        label: string;
        price: number;
      } | null;
      fees: {
        id: string;
        label: string;
        amount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPartInput'][];
      }[];
      taxIncluded: boolean;
      /** @description Absent if no rates were recorded. */
      shippingTaxParts?: components['schemas']['TaxPartInput'][];
      /** @description Net and tax over all of these add up to the total. */
      taxByRate: components['schemas']['TaxPartInput'][];
      /** @description Present if an exemption rests on it. */
      buyerTaxId?: string;
      totals: components['schemas']['TotalsInput'];
      /** @description With `partPayments`. */
      paid: number;
      partPayments: {
        method: string;
        label: string;
        amount: number;
        /** @description What has gone back to its balance. */
        returned: number;
        /** @description What the merchant has paid back in another way. */
        sentByHand: number;
      }[];
      refunded: number;
      /** @description Taken off an invoice before it was paid. */
      credited: number;
      /** @description Promised to the shopper and not yet gone, refunds under way included. */
      owed: number;
      /** @description The part of `owed` that no provider is sending. */
      awaitingMerchant: number;
      /** @description What has become of each unit. */
      units: {
        variantId: string;
        /** @description Present if the variant has a line with fields. */
        lineId?: string;
        quantity: number;
        /** @enum {string} */
        state: 'to-ship' | 'shipped' | 'withdrawn' | 'returned';
        restocked: boolean | null;
        paidBack: boolean;
      }[];
      refunds: {
        id: string;
        amount: number;
        credit: number;
        discount: number;
        tax: number;
        readonly lines: {
          variantId: string;
          /** @description Present if the variant has a line with fields. */
          lineId?: string;
          quantity: number;
        }[];
        shipping: boolean;
        /** @enum {string} */
        state: 'requested' | 'pending' | 'succeeded' | 'failed';
        /** @enum {string} */
        cause: 'merchant' | 'unhonoured' | 'provider';
        /** @description The merchant sends it, and no provider. */
        byHand: boolean;
        /** @description Where it goes, if the sale has `partPayments`. */
        to?: {
          method: string;
          /** @description A part payment's. Absent for the method that took the rest. */
          label?: string;
          amount: number;
          /** @description The merchant sends this share directly, so nothing reaches the method or its balance. */
          byHand: boolean;
        }[];
      }[];
      disputes: {
        id: string;
        /** @enum {string} */
        status: 'open' | 'won' | 'lost';
        amount: number;
        /** @description So far the payer only asks, and no money is withheld. */
        inquiry: boolean;
      }[];
      /** @description Why nothing may be shipped for now, such as `dispute`. */
      dispatchHolds: string[];
      /** @description Null if there was nothing to pay, or `partPayments` paid it all. */
      payment: {
        method: string;
        reference: string | null;
        dueAt: string | null;
        instructions: string | null;
        /** @description What the shopper typed for the method, apart from secrets. */
        readonly input?: {
          name: string;
          label: string;
          value: string;
        }[];
      } | null;
      /** @description Where the shopper must go to pay. */
      redirectUrl?: string;
    };
    BasketInput: {
      id: string;
      /** @enum {string} */
      status: 'open' | 'closed';
      lines: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        handle: string;
        name: string;
        variantName: string;
        sku: string | null;
        requiresShipping: boolean;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        /** @description The label of each of `fields`, if there are any. */
        fieldLabels?: {
          [key: string]: string;
        };
        quantity: number;
        /** @description With the price of its fields. */
        unitPrice: number;
        /** @description The unit price times the quantity. */
        total: number;
        discount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPartInput'][];
        held: boolean;
      }[];
      /** @description Lines that are no longer for sale, or not in its market. Set them to 0 before checkout. */
      withdrawn: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        quantity: number;
        name: string | null;
        /** @description What is wrong with its fields, if that is the cause. */
        problem: string | null;
      }[];
      /** @description Why it cannot be checked out as it is, in words for the shopper. */
      readonly objections: string[];
      currency: string;
      /** @description The id of its market, which is `default` for the default one. */
      market: string;
      discounts: {
        label: string;
        amount: number;
      }[];
      shippingMethod: {
        id: string;
        label: string;
        price: number;
      } | null;
      fees: {
        id: string;
        label: string;
        amount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPartInput'][];
      }[];
      taxIncluded: boolean;
      /** @description Absent if no rates were recorded. */
      shippingTaxParts?: components['schemas']['TaxPartInput'][];
      /** @description Net and tax over all of these add up to the total. */
      taxByRate: components['schemas']['TaxPartInput'][];
      /** @description Present if an exemption rests on it. */
      buyerTaxId?: string;
      totals: components['schemas']['TotalsInput'];
      coupon: {
        code: string;
        /** @description Why it gives nothing at present. */
        problem: string | null;
      } | null;
      shippingMethods: {
        id: string;
        label: string;
        price: number;
      }[];
      /** @description Present if the totals are an estimate, because checkout will need this field of the address. */
      addressProblem?: {
        field: string;
        message: string;
      };
      /** @description Null while nothing is held. */
      heldUntil: string | null;
    };
    ProductInput: {
      handle: string;
      name: string;
      /** @description As the merchant gave it. Sanitise it before showing it. */
      descriptionHtml: string;
      vendor: string;
      type: string;
      readonly tags: string[];
      readonly categories: string[];
      attributes: {
        [key: string]: string | number | boolean;
      };
      readonly optionNames: string[];
      readonly images: {
        url: string;
        alt: string;
      }[];
      /** @description What a line of this product takes as `fields`. */
      fields: {
        name: string;
        label: string;
        /** @description In Unicode code points. */
        maxLength: number;
        required?: boolean;
        multiline?: boolean;
        /** @description The only values that it takes. */
        readonly choices?: string[];
        /** @description As in HTML's attribute of this name. */
        autocomplete?: string;
        /** @description Added to each unit that has it filled in. */
        price?: number;
      }[];
      variants: {
        id: string;
        name: string;
        sku: string | null;
        readonly optionValues: string[];
        imageUrl: string | null;
        /** @description For one unit, with today's special prices. */
        price: number;
        compareAtPrice: number | null;
        tiers: {
          minQuantity: number;
          price: number;
        }[];
        currency: string;
        /** @description Null if stock is not tracked. */
        available: number | null;
        /** @description Whether it can be bought when none is available. */
        backorder: boolean;
      }[];
    };
    StoredProductInput: {
      handle: string;
      name: string;
      /** @description As the merchant gave it. Sanitise it before showing it. */
      descriptionHtml: string;
      vendor: string;
      type: string;
      readonly tags: string[];
      readonly categories: string[];
      attributes: {
        [key: string]: string | number | boolean;
      };
      readonly optionNames: string[];
      readonly images: {
        url: string;
        alt: string;
      }[];
      published: boolean;
      archived: boolean;
      currency: string;
      variants: {
        readonly optionValues: string[];
        sku: string | null;
        barcode: string | null;
        /** @description The regular price. */
        price: number;
        compareAtPrice: number | null;
        specialPrices: {
          price?: number;
          percentOff?: number;
          /** @description The first day in the shop's time zone, such as 2030-12-01. */
          from?: string | null;
          until?: string | null;
          minQuantity?: number;
          group?: string | null;
        }[];
        weightGrams: number;
        requiresShipping: boolean;
        taxable: boolean;
        taxClass: string;
        imageUrl: string | null;
        id: string;
      }[];
    };
    DisputeInput: {
      id: string;
      /** @enum {string} */
      status: 'open' | 'won' | 'lost';
      amount: number;
      /** @description So far the payer only asks, and no money is withheld. */
      inquiry: boolean;
      currency: string;
      /** @description The provider's name for the case. */
      reference: string | null;
      /** @description The provider's code for the cause. */
      reason: string | null;
      respondBy: string | null;
      /** Format: date-time */
      openedAt: string;
      closedAt: string | null;
    };
    ShipmentInput: {
      id: string;
      /** Format: date-time */
      at: string;
      readonly lines: {
        variantId: string;
        /** @description Present if the variant has a line with fields. */
        lineId?: string;
        quantity: number;
      }[];
      carrier: string;
      trackingNumber: string;
      trackingUrl: string;
    };
    ReturnInput: {
      id: string;
      /** Format: date-time */
      at: string;
      readonly lines: {
        variantId: string;
        /** @description Present if the variant has a line with fields. */
        lineId?: string;
        quantity: number;
      }[];
      restocked: boolean;
      reason: string;
      place?: string;
    };
    ProblemInput: {
      status: number;
      title: string;
      code: string;
      detail: string;
    } & {
      [key: string]: unknown;
    };
    StockInput: {
      onHand: number;
      /** @description Sold and not yet shipped. */
      committed: number;
      /** @description Held in baskets, or by sales awaiting payment. */
      ongoing: number;
      adjustment: number;
      /** @description Null if stock is not tracked. It follows `parts`, if there are any. */
      available: number | null;
      tracked: boolean;
      backorder: boolean;
      /** @description What one unit takes, if it is made of other variants. */
      readonly parts?: {
        variantId: string;
        quantity: number;
      }[];
      /** @description `onHand` by place. Beside others, `default` is left out while it has nothing. */
      locations: {
        id: string;
        onHand: number;
      }[];
    };
    InvoiceInput: {
      id: string;
      number: string;
      /** @enum {string} */
      kind: 'invoice' | 'credit-note';
      saleId: string;
      /** Format: date */
      issuedOn: string;
      currency: string;
      total: number;
    };
    MarketInput: {
      id: string;
      name: string;
      currency: string;
      /** @description Where it delivers. Empty is anywhere. */
      readonly countries: string[];
      locale: string | null;
      host: string | null;
    };
    AdminMarketInput: {
      id: string;
      name: string;
      currency: string;
      /** @description Where it delivers. Empty is anywhere. */
      readonly countries: string[];
      locale: string | null;
      host: string | null;
      /** @description Null follows the shop, as with the next two. */
      pricesIncludeTax: boolean | null;
      shopName: string | null;
      theme: string | null;
      rule: {
        /** @description What one whole unit of the shop's currency is in the market's, such as `151.3`. */
        rate: string;
        /** @enum {string} */
        rounding: 'nearest' | 'up' | 'down';
        /** @description Every price is a multiple of it plus `ending`. In minor units. */
        step: number;
        ending: number;
      } | null;
    };
    MarketPriceInput: {
      variantId: string;
      handle: string;
      name: string;
      sku: string | null;
      currency: string;
      /** @description Before special prices. Null if it is not sold there. */
      price: number | null;
      compareAtPrice: number | null;
      /** @enum {string} */
      source: 'stated' | 'rule' | 'withheld' | 'none';
    };
    PageTranslationInput: {
      handle: string;
      /** @description A tag such as de or de-CH. */
      language: string;
      title: string;
      /** @description Markdown. */
      text: string;
    };
    ShopPageInput: {
      handle: string;
      title: string;
      inFooter: boolean;
      /** @description Whether it is linked at checkout and in the confirmation mail. */
      withOrder: boolean;
      /** @description Markdown. */
      text: string;
      published: boolean;
    };
    BalanceEntryInput: {
      /** @enum {string} */
      kind: 'issue' | 'adjustment' | 'payment' | 'release' | 'refund' | 'forfeit';
      /** @description Negative for money that left. */
      amount: number;
      saleNumber: string | null;
      note: string;
      /** Format: date-time */
      at: string;
    };
    GiftCardInput: {
      id: string;
      balance: number;
      currency: string;
      lastFour: string;
      /** @enum {string} */
      status: 'active' | 'expired' | 'disabled';
      /** @description The last day in the shop's time zone, such as 2030-12-31. Null is for ever. */
      expiresOn: string | null;
      note: string;
      /** Format: date-time */
      issuedAt: string;
      /** @description Oldest first. */
      ledger: components['schemas']['BalanceEntryInput'][];
    };
    StoreCreditInput: {
      customerId: string;
      balance: number;
      currency: string;
      /** @description Oldest first. */
      ledger: components['schemas']['BalanceEntryInput'][];
    };
    PersonalisationInput: {
      handle: string;
      /** @description Of each `price`. */
      currency: string;
      readonly fields: {
        name: string;
        label: string;
        maxLength: number;
        /** @description Added to each unit that has the field filled in. */
        price?: number;
        /** @description By currency. A field that has a price is not offered in a currency that has none. */
        prices?: {
          [key: string]: number;
        };
        required?: boolean;
        multiline?: boolean;
        readonly choices?: string[];
      }[];
    };
    ShippingRateInput: {
      label: string;
      /** @description Such as DE and US-AK. Empty is everywhere else. */
      readonly zone: string[];
      price: number;
      pricePerKg: number;
      minGrams: number;
      maxGrams: number | null;
      freeFrom: number | null;
      /** @description It is offered only in this currency. If left out, it stays, or for a new rate is the shop's. */
      currency?: string;
      pickUp: boolean;
      /** @description For a pick-up: the id of the place of stock that must have the goods. */
      place?: string;
      id: string;
    };
    StockLocationInput: {
      name: string;
      /** @description Lower numbers are used first. */
      priority: number;
      /** @description Those that it ships to, such as DE and EU. Empty is all. */
      readonly countries: string[];
      /** @description False if its goods can only be collected. */
      ships: boolean;
      id: string;
    };
    TaxRateInput: {
      id: string;
      country: string;
      region: string | null;
      taxClass: string;
      percent: number;
      name?: string;
      second?: {
        name: string;
        percent: number;
      };
    };
    ProductTranslationInput: {
      /** @description A tag such as de or de-CH. */
      language: string;
      handle: string;
      name?: string;
      descriptionHtml?: string;
    };
    GlossaryInput: {
      /** @description A tag such as de or de-CH. */
      language: string;
      /** @description Names by the category's path. */
      categories: {
        [key: string]: string;
      };
      /** @description By the catalogue's own text, whatever its case. */
      terms: {
        [key: string]: string;
      };
    };
    MovedBasketInput: {
      id: string;
      /** @enum {string} */
      status: 'open' | 'closed';
      lines: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        handle: string;
        name: string;
        variantName: string;
        sku: string | null;
        requiresShipping: boolean;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        /** @description The label of each of `fields`, if there are any. */
        fieldLabels?: {
          [key: string]: string;
        };
        quantity: number;
        /** @description With the price of its fields. */
        unitPrice: number;
        /** @description The unit price times the quantity. */
        total: number;
        discount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPartInput'][];
        held: boolean;
      }[];
      /** @description Lines that are no longer for sale, or not in its market. Set them to 0 before checkout. */
      withdrawn: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        quantity: number;
        name: string | null;
        /** @description What is wrong with its fields, if that is the cause. */
        problem: string | null;
      }[];
      /** @description Why it cannot be checked out as it is, in words for the shopper. */
      readonly objections: string[];
      currency: string;
      /** @description The id of its market, which is `default` for the default one. */
      market: string;
      discounts: {
        label: string;
        amount: number;
      }[];
      shippingMethod: {
        id: string;
        label: string;
        price: number;
      } | null;
      fees: {
        id: string;
        label: string;
        amount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPartInput'][];
      }[];
      taxIncluded: boolean;
      /** @description Absent if no rates were recorded. */
      shippingTaxParts?: components['schemas']['TaxPartInput'][];
      /** @description Net and tax over all of these add up to the total. */
      taxByRate: components['schemas']['TaxPartInput'][];
      /** @description Present if an exemption rests on it. */
      buyerTaxId?: string;
      totals: components['schemas']['TotalsInput'];
      coupon: {
        code: string;
        /** @description Why it gives nothing at present. */
        problem: string | null;
      } | null;
      shippingMethods: {
        id: string;
        label: string;
        price: number;
      }[];
      /** @description Present if the totals are an estimate, because checkout will need this field of the address. */
      addressProblem?: {
        field: string;
        message: string;
      };
      /** @description Null while nothing is held. */
      heldUntil: string | null;
      changes: {
        /** @description The lines whose unit price differs. */
        lines: {
          id: string;
          variantId: string;
          name: string | null;
          /** @description Null if the old market did not sell it, or is gone. */
          before: {
            unitPrice: number;
            currency: string;
          } | null;
          /** @description Null if the new market does not sell it. It is then `withdrawn`. */
          after: {
            unitPrice: number;
            currency: string;
          } | null;
        }[];
        readonly lostDiscounts: {
          label: string;
        }[];
        /** @description The code of a coupon that has stopped applying. */
        lostCoupon: string | null;
      };
    };
    Bundle: {
      variantId: string;
      readonly parts: {
        variantId: string;
        quantity: number;
      }[];
      available: number | null;
    };
    Coupon: {
      /** @description Null for a promotion that applies by itself. */
      code: string | null;
      label: string;
      active: boolean;
      percentOff: number | null;
      amountOff: number | null;
      freeShipping: boolean;
      minSpend: number | null;
      /** @description Of `amountOff` and `minSpend`. If left out, it stays, or else is the shop's. With neither it is null, and the promotion holds in every currency. */
      currency: string | null;
      readonly categories: string[];
      readonly products: string[];
      /** @description The first day in the shop's time zone, such as 2030-12-01. */
      from: string | null;
      /** @description The last day. */
      until: string | null;
      maxUses: number | null;
      maxUsesPerCustomer: number | null;
      id: string;
      uses: number;
    };
    Customer: {
      name: string;
      company: string | null;
      taxId: string | null;
      email: string;
      group: string | null;
      taxExempt: boolean;
      id: string;
      /** @enum {string} */
      kind: 'consumer' | 'business';
      /** @description Whether they have shown that they get mail at `email`. */
      emailVerified: boolean;
      /** Format: date-time */
      registeredAt: string;
    };
    Session: {
      token: string;
      /** Format: date-time */
      expiresAt: string;
      customer: components['schemas']['Customer'];
    };
    TaxPart: {
      /** @description After discounts and without tax. It is the base of each rate. */
      net: number;
      tax: number;
      rates: {
        name: string;
        percent: number;
        amount: number;
      }[];
      /** @description Why there is no tax, such as `export`. With no rates and no exemption, nothing was recorded. */
      exemption: string | null;
    };
    Totals: {
      subtotal: number;
      discount: number;
      shipping: number;
      /** @description What the way to pay adds. */
      fees: number;
      tax: number;
      total: number;
    };
    Address: {
      name: string;
      line1: string;
      line2?: string;
      city: string;
      region?: string;
      /** @description May be empty in a country that does without. */
      postalCode: string;
      /** @description ISO 3166 alpha-2. */
      country: string;
    };
    Sale: {
      id: string;
      number: string;
      /** @enum {string} */
      status: 'awaiting-payment' | 'completed' | 'cancelled';
      /** @enum {string} */
      paymentStatus: 'due' | 'pending' | 'paid' | 'failed' | 'partially-refunded' | 'refunded';
      /** @description What needs attention, such as `overdue`. */
      flags: string[];
      /** Format: date-time */
      placedAt: string;
      email: string;
      customerId: string | null;
      shippingAddress: components['schemas']['Address'];
      /** @description Null if it is the `shippingAddress`. */
      billingAddress: components['schemas']['Address'] | null;
      /** @description The language that it was bought in, if known. */
      locale?: string;
      /** @description What the shopper typed, by name. A blank field is absent. */
      fields: {
        [key: string]: string;
      };
      /** @description The label of each of `fields`, if there are any. */
      fieldLabels?: {
        [key: string]: string;
      };
      /** @enum {string} */
      deliveryStatus: 'nothing-to-ship' | 'unshipped' | 'partly-shipped' | 'shipped';
      lines: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        handle: string;
        name: string;
        variantName: string;
        sku: string | null;
        requiresShipping: boolean;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        /** @description The label of each of `fields`, if there are any. */
        fieldLabels?: {
          [key: string]: string;
        };
        quantity: number;
        /** @description With the price of its fields. */
        unitPrice: number;
        /** @description The unit price times the quantity. */
        total: number;
        discount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPart'][];
        /** @description What one unit is made of, if of other variants. */
        readonly parts?: {
          variantId: string;
          quantity: number;
          name: string;
          sku: string | null;
        }[];
      }[];
      currency: string;
      /** @description The id of its market, which is `default` for the default one. */
      market: string;
      discounts: {
        label: string;
        amount: number;
      }[];
      shippingMethod: {
        id: string;
        label: string;
        price: number;
      } | null;
      fees: {
        id: string;
        label: string;
        amount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPart'][];
      }[];
      taxIncluded: boolean;
      /** @description Absent if no rates were recorded. */
      shippingTaxParts?: components['schemas']['TaxPart'][];
      /** @description Net and tax over all of these add up to the total. */
      taxByRate: components['schemas']['TaxPart'][];
      /** @description Present if an exemption rests on it. */
      buyerTaxId?: string;
      totals: components['schemas']['Totals'];
      /** @description With `partPayments`. */
      paid: number;
      partPayments: {
        method: string;
        label: string;
        amount: number;
        /** @description What has gone back to its balance. */
        returned: number;
        /** @description What the merchant has paid back in another way. */
        sentByHand: number;
      }[];
      refunded: number;
      /** @description Taken off an invoice before it was paid. */
      credited: number;
      /** @description Promised to the shopper and not yet gone, refunds under way included. */
      owed: number;
      /** @description The part of `owed` that no provider is sending. */
      awaitingMerchant: number;
      /** @description What has become of each unit. */
      units: {
        variantId: string;
        /** @description Present if the variant has a line with fields. */
        lineId?: string;
        quantity: number;
        /** @enum {string} */
        state: 'to-ship' | 'shipped' | 'withdrawn' | 'returned';
        restocked: boolean | null;
        paidBack: boolean;
      }[];
      refunds: {
        id: string;
        amount: number;
        credit: number;
        discount: number;
        tax: number;
        readonly lines: {
          variantId: string;
          /** @description Present if the variant has a line with fields. */
          lineId?: string;
          quantity: number;
        }[];
        shipping: boolean;
        /** @enum {string} */
        state: 'requested' | 'pending' | 'succeeded' | 'failed';
        /** @enum {string} */
        cause: 'merchant' | 'unhonoured' | 'provider';
        /** @description The merchant sends it, and no provider. */
        byHand: boolean;
        /** @description Where it goes, if the sale has `partPayments`. */
        to?: {
          method: string;
          /** @description A part payment's. Absent for the method that took the rest. */
          label?: string;
          amount: number;
          /** @description The merchant sends this share directly, so nothing reaches the method or its balance. */
          byHand: boolean;
        }[];
      }[];
      disputes: {
        id: string;
        /** @enum {string} */
        status: 'open' | 'won' | 'lost';
        amount: number;
        /** @description So far the payer only asks, and no money is withheld. */
        inquiry: boolean;
      }[];
      /** @description Why nothing may be shipped for now, such as `dispute`. */
      dispatchHolds: string[];
      /** @description Null if there was nothing to pay, or `partPayments` paid it all. */
      payment: {
        method: string;
        reference: string | null;
        dueAt: string | null;
        instructions: string | null;
        /** @description What the shopper typed for the method, apart from secrets. */
        readonly input?: {
          name: string;
          label: string;
          value: string;
        }[];
      } | null;
      /** @description Where the shopper must go to pay. */
      redirectUrl?: string;
    };
    Basket: {
      id: string;
      /** @enum {string} */
      status: 'open' | 'closed';
      lines: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        handle: string;
        name: string;
        variantName: string;
        sku: string | null;
        requiresShipping: boolean;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        /** @description The label of each of `fields`, if there are any. */
        fieldLabels?: {
          [key: string]: string;
        };
        quantity: number;
        /** @description With the price of its fields. */
        unitPrice: number;
        /** @description The unit price times the quantity. */
        total: number;
        discount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPart'][];
        held: boolean;
      }[];
      /** @description Lines that are no longer for sale, or not in its market. Set them to 0 before checkout. */
      withdrawn: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        quantity: number;
        name: string | null;
        /** @description What is wrong with its fields, if that is the cause. */
        problem: string | null;
      }[];
      /** @description Why it cannot be checked out as it is, in words for the shopper. */
      readonly objections: string[];
      currency: string;
      /** @description The id of its market, which is `default` for the default one. */
      market: string;
      discounts: {
        label: string;
        amount: number;
      }[];
      shippingMethod: {
        id: string;
        label: string;
        price: number;
      } | null;
      fees: {
        id: string;
        label: string;
        amount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPart'][];
      }[];
      taxIncluded: boolean;
      /** @description Absent if no rates were recorded. */
      shippingTaxParts?: components['schemas']['TaxPart'][];
      /** @description Net and tax over all of these add up to the total. */
      taxByRate: components['schemas']['TaxPart'][];
      /** @description Present if an exemption rests on it. */
      buyerTaxId?: string;
      totals: components['schemas']['Totals'];
      coupon: {
        code: string;
        /** @description Why it gives nothing at present. */
        problem: string | null;
      } | null;
      shippingMethods: {
        id: string;
        label: string;
        price: number;
      }[];
      /** @description Present if the totals are an estimate, because checkout will need this field of the address. */
      addressProblem?: {
        field: string;
        message: string;
      };
      /** @description Null while nothing is held. */
      heldUntil: string | null;
    };
    Product: {
      handle: string;
      name: string;
      /** @description As the merchant gave it. Sanitise it before showing it. */
      descriptionHtml: string;
      vendor: string;
      type: string;
      readonly tags: string[];
      readonly categories: string[];
      attributes: {
        [key: string]: string | number | boolean;
      };
      readonly optionNames: string[];
      readonly images: {
        url: string;
        alt: string;
      }[];
      /** @description What a line of this product takes as `fields`. */
      fields: {
        name: string;
        label: string;
        /** @description In Unicode code points. */
        maxLength: number;
        required?: boolean;
        multiline?: boolean;
        /** @description The only values that it takes. */
        readonly choices?: string[];
        /** @description As in HTML's attribute of this name. */
        autocomplete?: string;
        /** @description Added to each unit that has it filled in. */
        price?: number;
      }[];
      variants: {
        id: string;
        name: string;
        sku: string | null;
        readonly optionValues: string[];
        imageUrl: string | null;
        /** @description For one unit, with today's special prices. */
        price: number;
        compareAtPrice: number | null;
        tiers: {
          minQuantity: number;
          price: number;
        }[];
        currency: string;
        /** @description Null if stock is not tracked. */
        available: number | null;
        /** @description Whether it can be bought when none is available. */
        backorder: boolean;
      }[];
    };
    StoredProduct: {
      handle: string;
      name: string;
      /** @description As the merchant gave it. Sanitise it before showing it. */
      descriptionHtml: string;
      vendor: string;
      type: string;
      readonly tags: string[];
      readonly categories: string[];
      attributes: {
        [key: string]: string | number | boolean;
      };
      readonly optionNames: string[];
      readonly images: {
        url: string;
        alt: string;
      }[];
      published: boolean;
      archived: boolean;
      currency: string;
      variants: {
        readonly optionValues: string[];
        sku: string | null;
        barcode: string | null;
        /** @description The regular price. */
        price: number;
        compareAtPrice: number | null;
        specialPrices: {
          price?: number;
          percentOff?: number;
          /** @description The first day in the shop's time zone, such as 2030-12-01. */
          from?: string | null;
          until?: string | null;
          minQuantity?: number;
          group?: string | null;
        }[];
        weightGrams: number;
        requiresShipping: boolean;
        taxable: boolean;
        taxClass: string;
        imageUrl: string | null;
        id: string;
      }[];
    };
    Dispute: {
      id: string;
      /** @enum {string} */
      status: 'open' | 'won' | 'lost';
      amount: number;
      /** @description So far the payer only asks, and no money is withheld. */
      inquiry: boolean;
      currency: string;
      /** @description The provider's name for the case. */
      reference: string | null;
      /** @description The provider's code for the cause. */
      reason: string | null;
      respondBy: string | null;
      /** Format: date-time */
      openedAt: string;
      closedAt: string | null;
    };
    Shipment: {
      id: string;
      /** Format: date-time */
      at: string;
      readonly lines: {
        variantId: string;
        /** @description Present if the variant has a line with fields. */
        lineId?: string;
        quantity: number;
      }[];
      carrier: string;
      trackingNumber: string;
      trackingUrl: string;
    };
    Return: {
      id: string;
      /** Format: date-time */
      at: string;
      readonly lines: {
        variantId: string;
        /** @description Present if the variant has a line with fields. */
        lineId?: string;
        quantity: number;
      }[];
      restocked: boolean;
      reason: string;
      place?: string;
    };
    Problem: {
      status: number;
      title: string;
      code: string;
      detail: string;
    } & {
      [key: string]: unknown;
    };
    Stock: {
      onHand: number;
      /** @description Sold and not yet shipped. */
      committed: number;
      /** @description Held in baskets, or by sales awaiting payment. */
      ongoing: number;
      adjustment: number;
      /** @description Null if stock is not tracked. It follows `parts`, if there are any. */
      available: number | null;
      tracked: boolean;
      backorder: boolean;
      /** @description What one unit takes, if it is made of other variants. */
      readonly parts?: {
        variantId: string;
        quantity: number;
      }[];
      /** @description `onHand` by place. Beside others, `default` is left out while it has nothing. */
      locations: {
        id: string;
        onHand: number;
      }[];
    };
    Invoice: {
      id: string;
      number: string;
      /** @enum {string} */
      kind: 'invoice' | 'credit-note';
      saleId: string;
      /** Format: date */
      issuedOn: string;
      currency: string;
      total: number;
    };
    Market: {
      id: string;
      name: string;
      currency: string;
      /** @description Where it delivers. Empty is anywhere. */
      readonly countries: string[];
      locale: string | null;
      host: string | null;
    };
    AdminMarket: {
      id: string;
      name: string;
      currency: string;
      /** @description Where it delivers. Empty is anywhere. */
      readonly countries: string[];
      locale: string | null;
      host: string | null;
      /** @description Null follows the shop, as with the next two. */
      pricesIncludeTax: boolean | null;
      shopName: string | null;
      theme: string | null;
      rule: {
        /** @description What one whole unit of the shop's currency is in the market's, such as `151.3`. */
        rate: string;
        /** @enum {string} */
        rounding: 'nearest' | 'up' | 'down';
        /** @description Every price is a multiple of it plus `ending`. In minor units. */
        step: number;
        ending: number;
      } | null;
    };
    MarketPrice: {
      variantId: string;
      handle: string;
      name: string;
      sku: string | null;
      currency: string;
      /** @description Before special prices. Null if it is not sold there. */
      price: number | null;
      compareAtPrice: number | null;
      /** @enum {string} */
      source: 'stated' | 'rule' | 'withheld' | 'none';
    };
    PageTranslation: {
      handle: string;
      /** @description A tag such as de or de-CH. */
      language: string;
      title: string;
      /** @description Markdown. */
      text: string;
    };
    ShopPage: {
      handle: string;
      title: string;
      inFooter: boolean;
      /** @description Whether it is linked at checkout and in the confirmation mail. */
      withOrder: boolean;
      /** @description Markdown. */
      text: string;
      published: boolean;
    };
    BalanceEntry: {
      /** @enum {string} */
      kind: 'issue' | 'adjustment' | 'payment' | 'release' | 'refund' | 'forfeit';
      /** @description Negative for money that left. */
      amount: number;
      saleNumber: string | null;
      note: string;
      /** Format: date-time */
      at: string;
    };
    GiftCard: {
      id: string;
      balance: number;
      currency: string;
      lastFour: string;
      /** @enum {string} */
      status: 'active' | 'expired' | 'disabled';
      /** @description The last day in the shop's time zone, such as 2030-12-31. Null is for ever. */
      expiresOn: string | null;
      note: string;
      /** Format: date-time */
      issuedAt: string;
      /** @description Oldest first. */
      ledger: components['schemas']['BalanceEntry'][];
    };
    StoreCredit: {
      customerId: string;
      balance: number;
      currency: string;
      /** @description Oldest first. */
      ledger: components['schemas']['BalanceEntry'][];
    };
    Personalisation: {
      handle: string;
      /** @description Of each `price`. */
      currency: string;
      readonly fields: {
        name: string;
        label: string;
        maxLength: number;
        /** @description Added to each unit that has the field filled in. */
        price?: number;
        /** @description By currency. A field that has a price is not offered in a currency that has none. */
        prices?: {
          [key: string]: number;
        };
        required?: boolean;
        multiline?: boolean;
        readonly choices?: string[];
      }[];
    };
    ShippingRate: {
      label: string;
      /** @description Such as DE and US-AK. Empty is everywhere else. */
      readonly zone: string[];
      price: number;
      pricePerKg: number;
      minGrams: number;
      maxGrams: number | null;
      freeFrom: number | null;
      /** @description It is offered only in this currency. If left out, it stays, or for a new rate is the shop's. */
      currency?: string;
      pickUp: boolean;
      /** @description For a pick-up: the id of the place of stock that must have the goods. */
      place?: string;
      id: string;
    };
    StockLocation: {
      name: string;
      /** @description Lower numbers are used first. */
      priority: number;
      /** @description Those that it ships to, such as DE and EU. Empty is all. */
      readonly countries: string[];
      /** @description False if its goods can only be collected. */
      ships: boolean;
      id: string;
    };
    TaxRate: {
      id: string;
      country: string;
      region: string | null;
      taxClass: string;
      percent: number;
      name?: string;
      second?: {
        name: string;
        percent: number;
      };
    };
    ProductTranslation: {
      /** @description A tag such as de or de-CH. */
      language: string;
      handle: string;
      name?: string;
      descriptionHtml?: string;
    };
    Glossary: {
      /** @description A tag such as de or de-CH. */
      language: string;
      /** @description Names by the category's path. */
      categories: {
        [key: string]: string;
      };
      /** @description By the catalogue's own text, whatever its case. */
      terms: {
        [key: string]: string;
      };
    };
    MovedBasket: {
      id: string;
      /** @enum {string} */
      status: 'open' | 'closed';
      lines: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        handle: string;
        name: string;
        variantName: string;
        sku: string | null;
        requiresShipping: boolean;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        /** @description The label of each of `fields`, if there are any. */
        fieldLabels?: {
          [key: string]: string;
        };
        quantity: number;
        /** @description With the price of its fields. */
        unitPrice: number;
        /** @description The unit price times the quantity. */
        total: number;
        discount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPart'][];
        held: boolean;
      }[];
      /** @description Lines that are no longer for sale, or not in its market. Set them to 0 before checkout. */
      withdrawn: {
        /** @description A line with no fields has its `variantId`. */
        id: string;
        variantId: string;
        /** @description What the shopper typed, by name. A blank field is absent. */
        fields: {
          [key: string]: string;
        };
        quantity: number;
        name: string | null;
        /** @description What is wrong with its fields, if that is the cause. */
        problem: string | null;
      }[];
      /** @description Why it cannot be checked out as it is, in words for the shopper. */
      readonly objections: string[];
      currency: string;
      /** @description The id of its market, which is `default` for the default one. */
      market: string;
      discounts: {
        label: string;
        amount: number;
      }[];
      shippingMethod: {
        id: string;
        label: string;
        price: number;
      } | null;
      fees: {
        id: string;
        label: string;
        amount: number;
        tax: number;
        /** @description Absent if no rates were recorded. */
        taxParts?: components['schemas']['TaxPart'][];
      }[];
      taxIncluded: boolean;
      /** @description Absent if no rates were recorded. */
      shippingTaxParts?: components['schemas']['TaxPart'][];
      /** @description Net and tax over all of these add up to the total. */
      taxByRate: components['schemas']['TaxPart'][];
      /** @description Present if an exemption rests on it. */
      buyerTaxId?: string;
      totals: components['schemas']['Totals'];
      coupon: {
        code: string;
        /** @description Why it gives nothing at present. */
        problem: string | null;
      } | null;
      shippingMethods: {
        id: string;
        label: string;
        price: number;
      }[];
      /** @description Present if the totals are an estimate, because checkout will need this field of the address. */
      addressProblem?: {
        field: string;
        message: string;
      };
      /** @description Null while nothing is held. */
      heldUntil: string | null;
      changes: {
        /** @description The lines whose unit price differs. */
        lines: {
          id: string;
          variantId: string;
          name: string | null;
          /** @description Null if the old market did not sell it, or is gone. */
          before: {
            unitPrice: number;
            currency: string;
          } | null;
          /** @description Null if the new market does not sell it. It is then `withdrawn`. */
          after: {
            unitPrice: number;
            currency: string;
          } | null;
        }[];
        readonly lostDiscounts: {
          label: string;
        }[];
        /** @description The code of a coupon that has stopped applying. */
        lostCoupon: string | null;
      };
    };
  };
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export interface operations {
  listProducts: {
    parameters: {
      query?: {
        /** @description If left out, the market that has the request's host, or else the default one. */
        market?: string;
        /** @description The language of names. If left out, the market's, or else the catalogue's own. */
        locale?: string;
        q?: string;
        /** @description A path. Narrow further with `f.FACET=value`, `min.KEY=` and `max.KEY=`. A price is in minor units of the market's currency. */
        category?: string;
        limit?: number;
        /** @description The `nextCursor` of the page before. */
        cursor?: string;
        sort?: 'relevance' | 'name' | 'price' | '-price' | 'newest';
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['Product'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getProduct: {
    parameters: {
      query?: {
        /** @description If left out, the market that has the request's host, or else the default one. */
        market?: string;
        /** @description The language of names. If left out, the market's, or else the catalogue's own. */
        locale?: string;
      };
      header?: never;
      path: {
        handle: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Product'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listCategories: {
    parameters: {
      query?: {
        /** @description If left out, the market that has the request's host, or else the default one. */
        market?: string;
        /** @description The language of names. If left out, the market's, or else the catalogue's own. */
        locale?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              path: string;
              name: string;
            }[];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listFacets: {
    parameters: {
      query?: {
        /** @description If left out, the market that has the request's host, or else the default one. */
        market?: string;
        /** @description The language of names. If left out, the market's, or else the catalogue's own. */
        locale?: string;
        q?: string;
        /** @description A path. Narrow further with `f.FACET=value`, `min.KEY=` and `max.KEY=`. A price is in minor units of the market's currency. */
        category?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              name: string;
              label: string;
              unit?: string;
              readonly values: {
                value: string;
                /** @description In the language asked for. Filter by `value`. */
                label?: string;
                count: number;
              }[];
            }[];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  openBasket: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          lines?: {
            variantId: string;
            quantity: number;
            /** @description For the product's `fields`. Units with other fields are another line. */
            fields?: {
              [key: string]: string | null;
            };
          }[];
          /** @description If left out, the market that has the request's host, or else the default one. */
          market?: string;
          /** @description The language of names. If left out, the market's, or else the catalogue's own. */
          locale?: string;
        } | null;
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Basket'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getBasket: {
    parameters: {
      query?: {
        /** @description With a destination, the totals are what checkout would ask. */
        country?: string;
        region?: string;
        postalCode?: string;
        shippingMethod?: string;
        email?: string;
        /** @description The language of names. The basket's, if left out. */
        locale?: string;
        /** @description With it, the totals have that method's fee. */
        paymentMethod?: string;
      };
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Basket'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setCoupon: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          code: string | null;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Basket'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setBasketCustomer: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Basket'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  addToBasket: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          variantId: string;
          quantity: number;
          /** @description For the product's `fields`. Units with other fields are another line. */
          fields?: {
            [key: string]: string | null;
          };
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Basket'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setBasketLine: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
        /** @description A line's `id`, or a variant's for a line with no fields. */
        variantId: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          quantity: number;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Basket'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setBasketMarket: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          market: string;
          /** @description Replaces the basket's language. */
          locale?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['MovedBasket'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listPaymentMethods: {
    parameters: {
      query?: {
        /** @description With it, the market is that of the basket. */
        basketId?: string;
        /** @description If left out, the market that has the request's host, or else the default one. */
        market?: string;
        /** @description The language of names. If left out, the market's, or else the catalogue's own. */
        locale?: string;
        /** @description With a destination, the totals are what checkout would ask. */
        country?: string;
        region?: string;
        postalCode?: string;
        shippingMethod?: string;
        email?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              id: string;
              label: string;
              /** @description What to ask the shopper, if anything. */
              readonly inputs?: {
                name: string;
                label: string;
                /** @description In Unicode code points. */
                maxLength: number;
                required?: boolean;
                /** @description The only values that it takes. */
                readonly choices?: string[];
                /** @description The shop never stores it or shows it again. */
                secret?: boolean;
              }[];
              /**
               * @description It pays from a balance, as one of `partPayments`.
               * @enum {boolean}
               */
              isPart?: true;
              /** @description What it adds to the `totals.fees` of the basket, if anything. */
              fee?: number;
            }[];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listCheckoutFields: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            items: {
              name: string;
              label: string;
              /** @description In Unicode code points. */
              maxLength: number;
              required?: boolean;
              multiline?: boolean;
              /** @description The only values that it takes. */
              readonly choices?: string[];
              /** @description As in HTML's attribute of this name. */
              autocomplete?: string;
            }[];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  checkOut: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          email: string;
          shippingAddress: {
            name: string;
            line1: string;
            line2?: string | null;
            city: string;
            region?: string | null;
            /** @description May be empty in a country that does without. */
            postalCode: string;
            /** @description ISO 3166 alpha-2. */
            country: string;
          };
          billingAddress?: {
            name: string;
            line1: string;
            line2?: string | null;
            city: string;
            region?: string | null;
            /** @description May be empty in a country that does without. */
            postalCode: string;
            /** @description ISO 3166 alpha-2. */
            country: string;
          };
          /** @description It takes what `partPayments` leave, and may be left out if they pay it all. */
          paymentMethod?: string;
          shippingMethod?: string;
          /** @description The total that the shopper was shown. */
          expectedTotal?: number;
          /** @description The currency that they were shown. If left out, the one in which the basket was last changed. */
          expectedCurrency?: string;
          /** @description What they were shown as left for `paymentMethod`. */
          expectedRest?: number;
          /** @description The shopper's language, if the shop offers it. It comes before the basket's, and that before `Accept-Language`. */
          locale?: string;
          /** @description Text by name. A value for a name that is not declared is `invalid-field`. */
          fields?: {
            [key: string]: string | null;
          };
          /** @description Text by name. A value for a name that is not declared is `invalid-field`. */
          paymentInput?: {
            [key: string]: string | null;
          };
          /** @description Balances to pay from, in order. Each pays as much as it can. */
          partPayments?: {
            method: string;
            /** @description Text by name. A value for a name that is not declared is `invalid-field`. */
            input?: {
              [key: string]: string | null;
            };
          }[];
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getSale: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  abandonSale: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  register: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          name: string;
          company?: string | null;
          taxId?: string | null;
          email: string;
          password: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Session'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  signIn: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          email: string;
          password: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Session'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  signOut: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  changePassword: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          currentPassword: string;
          password: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Session'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  resetPassword: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          token: string;
          password: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Session'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  requestPasswordReset: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          email: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getAccount: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Customer'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  changeAccount: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          name?: string;
          company?: string | null;
          taxId?: string | null;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Customer'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listOwnSales: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The `nextCursor` of the page before. */
        cursor?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['Sale'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listAddresses: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              id: string;
              address: components['schemas']['Address'];
            }[];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  addAddress: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          name: string;
          line1: string;
          line2?: string | null;
          city: string;
          region?: string | null;
          /** @description May be empty in a country that does without. */
          postalCode: string;
          /** @description ISO 3166 alpha-2. */
          country: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            id: string;
            address: components['schemas']['Address'];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  replaceAddress: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          name: string;
          line1: string;
          line2?: string | null;
          city: string;
          region?: string | null;
          /** @description May be empty in a country that does without. */
          postalCode: string;
          /** @description ISO 3166 alpha-2. */
          country: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            id: string;
            address: components['schemas']['Address'];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeAddress: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  exportAccount: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  eraseAccount: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          password: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  verifyEmail: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          token: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Customer'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  requestEmailVerification: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listSales: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The `nextCursor` of the page before. */
        cursor?: string;
        status?:
          | 'awaiting-payment'
          | 'completed'
          | 'cancelled'
          | 'to-ship'
          | 'to-collect'
          | 'to-refund'
          | 'disputed';
        customerId?: string;
        /** @description A sale's number, or the start of an e-mail address. */
        search?: string;
        /** @description As `search`, or a name, a SKU or a payment reference. */
        q?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['Sale'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  correctSaleAddress: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          shippingAddress: {
            name: string;
            line1: string;
            line2?: string | null;
            city: string;
            region?: string | null;
            /** @description May be empty in a country that does without. */
            postalCode: string;
            /** @description ISO 3166 alpha-2. */
            country: string;
          };
          /** @description For a sale with no billing address: bill the new address, and not the old one. */
          billingToo?: boolean;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  recordPayment: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          amount: number;
          /** @description If given, it must be the sale's. */
          currency?: string | null;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  refundSale: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          amount?: number;
          /** @description If given, it must be the sale's. */
          currency?: string | null;
          /** @description In place of an amount: what these units cost, with their share of discount and tax. */
          lines?: {
            /** @description Alone, it means the variant's lines in order. It may be a line's id. */
            variantId?: string;
            /** @description The `id` of one of the sale's lines. */
            lineId?: string;
            quantity: number;
          }[];
          shipping?: boolean;
          /** @description Units to put back on sale. True is the refunded lines, or with an amount what is left to ship, or else what has shipped. Unshipped lines that are not restocked are written off. */
          restock?:
            | boolean
            | {
                /** @description Alone, it means the variant's lines in order. It may be a line's id. */
                variantId?: string;
                /** @description The `id` of one of the sale's lines. */
                lineId?: string;
                quantity: number;
              }[];
          /** @description Whether the units are ones that have shipped. If left out, unshipped ones are taken first. */
          shipped?: boolean;
          /** @description For a method that cannot refund: false leaves the transfer on your to-do list. */
          sent?: boolean;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description Default Response */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  cancelSale: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  payMoneyOwed: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description The `awaitingMerchant` that you saw. Any other is refused with `owed-changed`. */
          expected?: number;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  confirmMoneyOwed: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description The `awaitingMerchant` that you saw. Any other is refused with `owed-changed`. */
          expected?: number;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  waiveMoneyOwed: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description The `awaitingMerchant` that you saw. Any other is refused with `owed-changed`. */
          expected?: number;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listDisputes: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            items: components['schemas']['Dispute'][];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  shipAnyway: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listShipments: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            items: components['schemas']['Shipment'][];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  shipSale: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          carrier?: string;
          trackingNumber?: string;
          trackingUrl?: string;
          lines?: {
            /** @description Alone, it means the variant's lines in order. It may be a line's id. */
            variantId?: string;
            /** @description The `id` of one of the sale's lines. */
            lineId?: string;
            quantity: number;
          }[];
          /** @description The id of the place that it leaves. Where it is allocated, if left out. */
          place?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Shipment'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  cancelRest: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Sale'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listReturns: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            items: components['schemas']['Return'][];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  receiveReturn: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          lines: {
            /** @description Alone, it means the variant's lines in order. It may be a line's id. */
            variantId?: string;
            /** @description The `id` of one of the sale's lines. */
            lineId?: string;
            quantity: number;
          }[];
          /** @default true */
          restock?: boolean;
          /** @description The id of the place that restocks them. The one that they left, if left out. */
          place?: string;
          /** @default true */
          refund?: boolean;
          refundShipping?: boolean;
          reason?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Return'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getStock: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        variantId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Stock'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  countStock: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        variantId: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          onHand: number;
          /** @default true */
          tracked?: boolean;
          backorder?: boolean;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Stock'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  countStockInLocation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        variantId: string;
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          onHand: number;
          /** @default true */
          tracked?: boolean;
          backorder?: boolean;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Stock'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  browseProducts: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The `nextCursor` of the page before. */
        cursor?: string;
        q?: string;
        status?: 'published' | 'draft' | 'archived';
        sort?: 'relevance' | 'name' | 'price' | '-price' | 'newest';
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['StoredProduct'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getStoredProduct: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        handle: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['StoredProduct'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  saveProduct: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        handle: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description Another than in the address renames the product. */
          handle?: string;
          name?: string;
          /** @description As the merchant gave it. Sanitise it before showing it. */
          descriptionHtml?: string;
          vendor?: string;
          type?: string;
          readonly tags?: string[];
          /** @description Paths, or trails such as "Clothing > Shirts", which are made if need be. */
          categories?: string[];
          attributes?: {
            [key: string]: string | number | boolean | null;
          };
          readonly optionNames?: string[];
          images?: {
            url: string;
            /** @default  */
            alt?: string;
          }[];
          published?: boolean;
          archived?: boolean;
          variants?: {
            readonly optionValues?: string[];
            sku?: string | null;
            barcode?: string | null;
            /** @description The regular price. */
            price?: number;
            compareAtPrice?: number | null;
            specialPrices?: {
              price?: number;
              percentOff?: number;
              /** @description The first day in the shop's time zone, such as 2030-12-01. */
              from?: string | null;
              until?: string | null;
              minQuantity?: number;
              group?: string | null;
            }[];
            weightGrams?: number;
            requiresShipping?: boolean;
            taxable?: boolean;
            taxClass?: string;
            imageUrl?: string | null;
            id?: string;
          }[];
          dropOtherVariants?: boolean;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            handle: string;
            name: string;
            /** @description As the merchant gave it. Sanitise it before showing it. */
            descriptionHtml: string;
            vendor: string;
            type: string;
            readonly tags: string[];
            readonly categories: string[];
            attributes: {
              [key: string]: string | number | boolean;
            };
            readonly optionNames: string[];
            readonly images: {
              url: string;
              alt: string;
            }[];
            published: boolean;
            archived: boolean;
            currency: string;
            variants: {
              readonly optionValues: string[];
              sku: string | null;
              barcode: string | null;
              /** @description The regular price. */
              price: number;
              compareAtPrice: number | null;
              specialPrices: {
                price?: number;
                percentOff?: number;
                /** @description The first day in the shop's time zone, such as 2030-12-01. */
                from?: string | null;
                until?: string | null;
                minQuantity?: number;
                group?: string | null;
              }[];
              weightGrams: number;
              requiresShipping: boolean;
              taxable: boolean;
              taxClass: string;
              imageUrl: string | null;
              id: string;
            }[];
            /** @description Values that were saved, and may not do what was meant. */
            warnings?: {
              code: string;
              message: string;
              variantId: string;
              field: string;
            }[];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  renameCategory: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description With its slashes written as %2F. */
        path: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          name: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeCategory: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description With its slashes written as %2F. */
        path: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listAttributes: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              label: string;
              /** @enum {string} */
              type: 'text' | 'number' | 'boolean';
              readonly choices?: string[];
              unit?: string;
              key: string;
            }[];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  defineAttribute: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        key: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          label: string;
          /** @enum {string} */
          type: 'text' | 'number' | 'boolean';
          readonly choices?: string[];
          unit?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeAttribute: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        key: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listCustomers: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The `nextCursor` of the page before. */
        cursor?: string;
        q?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['Customer'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  changeCustomer: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          name?: string;
          company?: string | null;
          taxId?: string | null;
          email?: string;
          group?: string | null;
          taxExempt?: boolean;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Customer'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  exportPersonalData: {
    parameters: {
      query: {
        email: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  erasePersonalData: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          email: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listGiftCards: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The `nextCursor` of the page before. */
        cursor?: string;
        lastFour?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              id: string;
              balance: number;
              currency: string;
              lastFour: string;
              /** @enum {string} */
              status: 'active' | 'expired' | 'disabled';
              /** @description The last day in the shop's time zone, such as 2030-12-31. Null is for ever. */
              expiresOn: string | null;
              note: string;
              /** Format: date-time */
              issuedAt: string;
            }[];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  issueGiftCard: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          amount: number;
          /** @description The shop's, if left out. */
          currency?: string;
          /** @description The last day in the shop's time zone, such as 2030-12-31. Null is for ever. */
          expiresOn?: string | null;
          /** @description For staff only. */
          note?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            id: string;
            balance: number;
            currency: string;
            lastFour: string;
            /** @enum {string} */
            status: 'active' | 'expired' | 'disabled';
            /** @description The last day in the shop's time zone, such as 2030-12-31. Null is for ever. */
            expiresOn: string | null;
            note: string;
            /** Format: date-time */
            issuedAt: string;
            /** @description Given once. The answer to a repeat comes without it. */
            code?: string;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getGiftCard: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['GiftCard'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  changeGiftCard: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          disabled?: boolean;
          /** @description The last day in the shop's time zone, such as 2030-12-31. Null is for ever. */
          expiresOn?: string | null;
          /** @description For staff only. */
          note?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['GiftCard'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  adjustGiftCard: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description Negative to take money off. */
          amount: number;
          /** @description If left out, a card's own, and for store credit the shop's. */
          currency?: string;
          /** @description For staff only. */
          note?: string;
          /** @description Refuses the change if the balance is another. */
          expectedBalance?: number;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['GiftCard'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  checkGiftCard: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          code: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            balance: number;
            currency: string;
            lastFour: string;
            /** @enum {string} */
            status: 'active' | 'expired' | 'disabled';
            /** @description The last day in the shop's time zone, such as 2030-12-31. Null is for ever. */
            expiresOn: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getStoreCredit: {
    parameters: {
      query?: {
        /** @description The shop's, if left out. */
        currency?: string;
      };
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['StoreCredit'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  adjustStoreCredit: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description Negative to take money off. */
          amount: number;
          /** @description If left out, a card's own, and for store credit the shop's. */
          currency?: string;
          /** @description For staff only. */
          note?: string;
          /** @description Refuses the change if the balance is another. */
          expectedBalance?: number;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['StoreCredit'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listSettings: {
    parameters: {
      query?: {
        /** @description Only the settings that may differ by market, as they are in this one. */
        market?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            items: {
              name: string;
              section: string;
              label: string;
              value: unknown;
              /**
               * @description `market` for a value that is the market's own.
               * @enum {string}
               */
              source: 'default' | 'admin' | 'file' | 'environment' | 'override' | 'market';
              /** @description The shop's value does not fit the market, as an amount in another currency does not. */
              withheld?: boolean;
              locked: boolean;
            }[];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  changeSettings: {
    parameters: {
      query?: {
        /** @description Only the settings that may differ by market, as they are in this one. */
        market?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description By name. Null goes back to the default, or in a market to the shop's value. */
          values: {
            [key: string]: unknown;
          };
          /** @description The values that you last read. */
          expected?: {
            [key: string]: unknown;
          };
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            items: {
              name: string;
              section: string;
              label: string;
              value: unknown;
              /**
               * @description `market` for a value that is the market's own.
               * @enum {string}
               */
              source: 'default' | 'admin' | 'file' | 'environment' | 'override' | 'market';
              /** @description The shop's value does not fit the market, as an amount in another currency does not. */
              withheld?: boolean;
              locked: boolean;
            }[];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  exportProducts: {
    parameters: {
      query?: {
        /** @description Separated by commas. */
        skus?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  exportSales: {
    parameters: {
      query?: {
        from?: string;
        until?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listMarkets: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['Market'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listAdminMarkets: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['AdminMarket'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getMarket: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AdminMarket'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setMarket: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          name: string;
          currency: string;
          readonly countries: string[];
          locale?: string | null;
          host?: string | null;
          /** @description Null follows the shop, as with the next two. */
          pricesIncludeTax?: boolean | null;
          shopName?: string | null;
          theme?: string | null;
          rule?: {
            /** @description What one whole unit of the shop's currency is in the market's, such as `151.3`. */
            rate: string;
            /** @enum {string} */
            rounding?: 'nearest' | 'up' | 'down';
            /** @description Every price is a multiple of it plus `ending`. In minor units. */
            step?: number;
            ending?: number;
          } | null;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AdminMarket'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeMarket: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listMarketPrices: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The `nextCursor` of the page before. */
        cursor?: string;
        q?: string;
      };
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['MarketPrice'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getMarketPrice: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
        variantId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['MarketPrice'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setMarketPrice: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
        variantId: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description Null keeps the variant out of the market despite its rule. */
          price: number | null;
          /** @description It stays if left out, and null removes it. */
          compareAtPrice?: number | null;
          /** @description If given, it must be the market's. */
          currency?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['MarketPrice'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeMarketPrice: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
        variantId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listCoupons: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['Coupon'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  createCoupon: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description Null for a promotion that applies by itself. */
          code: string | null;
          label?: string;
          active?: boolean;
          percentOff?: number | null;
          amountOff?: number | null;
          freeShipping?: boolean;
          minSpend?: number | null;
          /** @description Of `amountOff` and `minSpend`. If left out, it stays, or else is the shop's. With neither it is null, and the promotion holds in every currency. */
          currency?: string | null;
          readonly categories?: string[];
          readonly products?: string[];
          /** @description The first day in the shop's time zone, such as 2030-12-01. */
          from?: string | null;
          /** @description The last day. */
          until?: string | null;
          maxUses?: number | null;
          maxUsesPerCustomer?: number | null;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Coupon'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  replaceCoupon: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description Null for a promotion that applies by itself. */
          code: string | null;
          label?: string;
          active?: boolean;
          percentOff?: number | null;
          amountOff?: number | null;
          freeShipping?: boolean;
          minSpend?: number | null;
          /** @description Of `amountOff` and `minSpend`. If left out, it stays, or else is the shop's. With neither it is null, and the promotion holds in every currency. */
          currency?: string | null;
          readonly categories?: string[];
          readonly products?: string[];
          /** @description The first day in the shop's time zone, such as 2030-12-01. */
          from?: string | null;
          /** @description The last day. */
          until?: string | null;
          maxUses?: number | null;
          maxUsesPerCustomer?: number | null;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Coupon'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeCoupon: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listTaxRates: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['TaxRate'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  createTaxRate: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description ISO 3166 alpha-2, or `EU`. */
          country: string;
          /** @description A code or a name. It is stored as its code. */
          region?: string | null;
          /** @description `standard` if left out. */
          taxClass?: string;
          percent: number;
          /** @description What shoppers see, such as `VAT`. */
          name?: string | null;
          /** @description Another tax on the same net amount, such as QST. */
          second?: {
            name: string;
            percent: number;
          } | null;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['TaxRate'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  replaceTaxRate: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description ISO 3166 alpha-2, or `EU`. */
          country: string;
          /** @description A code or a name. It is stored as its code. */
          region?: string | null;
          /** @description `standard` if left out. */
          taxClass?: string;
          percent: number;
          /** @description What shoppers see, such as `VAT`. */
          name?: string | null;
          /** @description Another tax on the same net amount, such as QST. */
          second?: {
            name: string;
            percent: number;
          } | null;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['TaxRate'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeTaxRate: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listShippingRates: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['ShippingRate'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  createShippingRate: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          label: string;
          /** @description Such as DE and US-AK. Empty is everywhere else. */
          readonly zone?: string[];
          price?: number;
          pricePerKg?: number;
          minGrams?: number;
          maxGrams?: number | null;
          freeFrom?: number | null;
          /** @description It is offered only in this currency. If left out, it stays, or for a new rate is the shop's. */
          currency?: string;
          pickUp?: boolean;
          /** @description For a pick-up: the id of the place of stock that must have the goods. */
          place?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ShippingRate'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  replaceShippingRate: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          label: string;
          /** @description Such as DE and US-AK. Empty is everywhere else. */
          readonly zone?: string[];
          price?: number;
          pricePerKg?: number;
          minGrams?: number;
          maxGrams?: number | null;
          freeFrom?: number | null;
          /** @description It is offered only in this currency. If left out, it stays, or for a new rate is the shop's. */
          currency?: string;
          pickUp?: boolean;
          /** @description For a pick-up: the id of the place of stock that must have the goods. */
          place?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ShippingRate'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeShippingRate: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  exportAccounting: {
    parameters: {
      query?: {
        /** @description A day such as 2030-12-31, in the shop's time zone. */
        from?: string;
        /** @description A day such as 2030-12-31, in the shop's time zone. */
        until?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listLocations: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['StockLocation'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setLocation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          name: string;
          /** @description Lower numbers are used first. */
          priority?: number;
          /** @description Those that it ships to, such as DE and EU. Empty is all. */
          readonly countries?: string[];
          /** @description False if its goods can only be collected. */
          ships?: boolean;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['StockLocation'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeLocation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listLocationStock: {
    parameters: {
      query?: {
        limit?: number;
        cursor?: string;
      };
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              variantId: string;
              onHand: number;
              allocated: number;
            }[];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listLocationMovements: {
    parameters: {
      query?: {
        limit?: number;
        cursor?: string;
        variantId?: string;
      };
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              variantId: string;
              kind: string;
              change: number;
              reference: string;
              /** Format: date-time */
              at: string;
            }[];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  transferStock: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          from: string;
          to: string;
          lines: {
            variantId: string;
            quantity: number;
          }[];
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listOverdueInvoices: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The `nextCursor` of the page before. */
        cursor?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              saleId: string;
              number: string;
              /** Format: date-time */
              dueAt: string;
              outstanding: number;
              currency: string;
            }[];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listInvoices: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The `nextCursor` of the page before. */
        cursor?: string;
        kind?: 'invoice' | 'credit-note';
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['Invoice'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listInvoicesOfSale: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            items: components['schemas']['Invoice'][];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  issueInvoice: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            items: components['schemas']['Invoice'][];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getInvoicePdf: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getInvoiceXml: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getPackingSlip: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listSaleNotes: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            items: {
              text: string;
              author: string;
              /** Format: date-time */
              at: string;
            }[];
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  addSaleNote: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        id: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          text: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            author: string;
            /** Format: date-time */
            at: string;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getMetrics: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listPages: {
    parameters: {
      query?: {
        /** @description Such as de-CH. The shop's first language, if left out. */
        locale?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              handle: string;
              title: string;
              inFooter: boolean;
              /** @description Whether it is linked at checkout and in the confirmation mail. */
              withOrder: boolean;
            }[];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getPage: {
    parameters: {
      query?: {
        /** @description Such as de-CH. The shop's first language, if left out. */
        locale?: string;
      };
      header?: never;
      path: {
        handle: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            handle: string;
            title: string;
            inFooter: boolean;
            /** @description Whether it is linked at checkout and in the confirmation mail. */
            withOrder: boolean;
            html: string;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listAllPages: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['ShopPage'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  putPage: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        handle: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          title: string;
          /** @description Markdown. */
          text: string;
          /** @description A draft, if left out. */
          published?: boolean;
          /** @description True, if left out. */
          inFooter?: boolean;
          /** @description If left out, true only for terms, privacy and withdrawal. */
          withOrder?: boolean;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ShopPage'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removePage: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        handle: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listPageTranslations: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        handle: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['PageTranslation'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setPageTranslation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        handle: string;
        /** @description A tag such as de or de-CH. */
        language: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          title?: string;
          /** @description Markdown. */
          text?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['PageTranslation'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removePageTranslation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        handle: string;
        /** @description A tag such as de or de-CH. */
        language: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['PageTranslation'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listTranslationLanguages: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: {
              /** @description A tag such as de or de-CH. */
              language: string;
            }[];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getProductTranslation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description A tag such as de or de-CH. */
        language: string;
        handle: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ProductTranslation'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setProductTranslation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description A tag such as de or de-CH. */
        language: string;
        handle: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          name?: string;
          descriptionHtml?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ProductTranslation'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeProductTranslation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description A tag such as de or de-CH. */
        language: string;
        handle: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ProductTranslation'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getGlossary: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description A tag such as de or de-CH. */
        language: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Glossary'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setGlossary: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description A tag such as de or de-CH. */
        language: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          /** @description Names by the category's path. */
          categories?: {
            [key: string]: string;
          };
          /** @description By the catalogue's own text, whatever its case. */
          terms?: {
            [key: string]: string;
          };
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Glossary'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  removeGlossary: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description A tag such as de or de-CH. */
        language: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Glossary'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listBundles: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['Bundle'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getBundle: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        variantId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Bundle'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setBundle: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        variantId: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          parts: {
            variantId: string;
            quantity: number;
          }[];
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Bundle'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  listPersonalisations: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            readonly items: components['schemas']['Personalisation'][];
            nextCursor: string | null;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  getPersonalisation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        handle: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Personalisation'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  setPersonalisation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        handle: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': {
          fields: {
            name: string;
            label: string;
            maxLength: number;
            /** @description Added to each unit that has the field filled in. */
            price?: number;
            /** @description By currency. A field that has a price is not offered in a currency that has none. */
            prices?: {
              [key: string]: number;
            };
            required?: boolean;
            multiline?: boolean;
            readonly choices?: string[];
          }[];
          /** @description Of each `price`: the shop's, if left out. With another, a field keeps its other prices. */
          currency?: string;
        };
      };
    };
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Personalisation'];
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  importProducts: {
    parameters: {
      query?: {
        dryRun?: string;
        /** @description Such as `woocommerce`. Otherwise the file decides. */
        format?: string;
        /** @description `HEADER=FIELD`, such as `Left=stock`. May be repeated. */
        column?: string | string[];
        /** @description `CODE=LANGUAGE` for one of Magento's store views, such as `alpine=de-CH`. May be repeated. */
        storeView?: string | string[];
        encoding?: string;
        decimalMark?: 'point' | 'comma';
        weightUnit?: 'g' | 'kg' | 'lb' | 'oz';
        imageBase?: string;
      };
      header?: {
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
  receiveNotification: {
    parameters: {
      query?: never;
      header?: {
        'Idempotency-Key'?: string;
      };
      path: {
        method: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Default Response */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            /** @enum {boolean} */
            received: true;
          };
        };
      };
      /** @description The request was refused. Act on `code`. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
    };
  };
}
