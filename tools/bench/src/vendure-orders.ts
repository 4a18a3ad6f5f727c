import { buyer } from '@mortise/testing';

/** Opens a basket with all of its lines. */
export const ADD = `mutation ($inputs: [AddItemInput!]!) { addItemsToOrder(inputs: $inputs) { order { id totalWithTax } errorResults { __typename } } }`;
/** In one request, which is its quickest way. */
export const PAY = `mutation ($customer: CreateCustomerInput!, $address: CreateAddressInput!) {
  customer: setCustomerForOrder(input: $customer) { __typename }
  address: setOrderShippingAddress(input: $address) { __typename }
  shipping: setOrderShippingMethod(shippingMethodId: [1]) { __typename }
  transition: transitionOrderToState(state: "ArrangingPayment") { __typename ... on OrderStateTransitionError { transitionError } }
  payment: addPaymentToOrder(input: { method: "instant", metadata: {} }) { __typename ... on Order { id state totalWithTax } }
}`;

/** An order, or by its `__typename` a refusal. */
export interface Order {
  readonly __typename: string;
  readonly id?: string;
  readonly state?: string;
  readonly transitionError?: string;
  readonly totalWithTax?: number;
}

let shoppers = 0;

/** The variables of `PAY`, for a guest who has not bought before. */
export function newShopper(): object {
  const { name, line1, city, postalCode, country } = buyer.shippingAddress;
  return {
    customer: {
      emailAddress: `shopper-${++shoppers}@example.com`,
      firstName: 'Test',
      lastName: 'Shopper',
    },
    address: { fullName: name, streetLine1: line1, city, postalCode, countryCode: country },
  };
}
