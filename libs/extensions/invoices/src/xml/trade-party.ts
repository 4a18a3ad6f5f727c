import type { Address } from '@mortise/address';
import type { Party } from '../contents/document.js';
import { vatIdOf } from './vat-breakdown.js';

/** A party as CII states it, with its keys in the schema's order. */
export function partyOf(party: Party, isSeller: boolean): object {
  const { address, company, taxId, phone, email } = party;
  const vatId = vatIdOf(party);
  const contact = {
    PersonName: company && address.name,
    TelephoneUniversalCommunication: phone && { CompleteNumber: phone },
    EmailURIUniversalCommunication: email && { URIID: email },
  };
  // The standard has a place for the seller's other tax number, and none for the buyer's.
  const other = isSeller && !vatId && taxId;
  const registration = vatId
    ? { '@schemeID': 'VA', '#': vatId }
    : other && { '@schemeID': 'FC', '#': other };
  return {
    ID: other,
    Name: company ?? address.name,
    DefinedTradeContact: Object.values(contact).some(Boolean) && contact,
    PostalTradeAddress: addressOf(address),
    SpecifiedTaxRegistration: registration && { ID: registration },
  };
}

function addressOf({ postalCode, line1, line2, city, country, region }: Address): object {
  return {
    PostcodeCode: postalCode,
    LineOne: line1,
    LineTwo: line2,
    CityName: city,
    CountryID: country,
    CountrySubDivisionName: region,
  };
}
