/** Where a provider's page sends the shopper. The storefront serves both addresses. */
export function paymentReturnUrls(
  origin: string,
  saleId: string,
): { readonly returnUrl: string; readonly cancelUrl: string } {
  const sale = `${origin}/sales/${saleId}`;
  return { returnUrl: `${sale}/return`, cancelUrl: `${sale}/give-up` };
}
