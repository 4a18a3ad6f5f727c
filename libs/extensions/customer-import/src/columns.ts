/** By field, its headers in Shopify's export and in English and German sheets, with only letters and digits. */
const headers = {
  email: 'email emailaddress mail emailadresse',
  name: 'name fullname customer customername kunde',
  firstName: 'firstname givenname vorname',
  lastName: 'lastname surname familyname nachname',
  company: 'company firma',
  taxId: 'taxid vatid vatnumber ustid ustidnr',
  taxExempt: 'taxexempt steuerbefreit',
  group: 'group gruppe kundengruppe',
  line1: 'address1 address addressline1 line1 street strasse adresse anschrift',
  line2: 'address2 addressline2 line2 adresszusatz',
  city: 'city town ort stadt',
  region: 'provincecode province region state bundesland',
  postalCode: 'zip zipcode postalcode postcode plz postleitzahl',
  country: 'countrycode country land',
};

export type Field = keyof typeof headers;

function keyOf(header: string): string {
  const key = header
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]/gu, '');
  return key.replace(/^defaultaddress(?=[a-z])/, '');
}

/** The columns that hold a field, the best first. */
export function columnsOf(header: readonly string[], field: Field): number[] {
  const keys = header.map(keyOf);
  return headers[field]
    .split(' ')
    .map((key) => keys.indexOf(key))
    .filter((index) => index >= 0);
}

export function unreadIn(header: readonly string[]): string[] {
  const known = new Set(Object.values(headers).join(' ').split(' '));
  return header.filter((one) => one !== '' && !known.has(keyOf(one)));
}
