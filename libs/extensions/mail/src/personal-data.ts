import { domainToASCII } from 'node:url';
import type { Customers } from '@mortise/customer';
import { MortiseError } from '@mortise/modules';
import type { Person, PersonalData } from '@mortise/personal-data';
import type { Sales } from '@mortise/sale';
import { removeMailFiles, type Heading } from './mail-folder.js';
import type { MailSettings } from './settings.js';

interface MailDataNeeds {
  readonly settings: MailSettings;
  readonly sales: Sales;
  readonly customers: Customers | undefined;
}

/** The folder is searched even while there is a mail server, because it may hold letters from before. */
export function createMailData(needs: MailDataNeeds): PersonalData {
  return {
    name: 'mail',
    async erase(person) {
      const { customerId, references = [] } = person;
      const topicIds = customerId ? [customerId, ...references] : references;
      await removeMailFiles(needs.settings.folder, topicIds, await headingTestFor(person, needs));
    },
  };
}

/** Release 0.1.0 gave files no tag. Their subject has the sale's number, unless they are about the account. */
async function headingTestFor(
  { customerId, email, references = [] }: Person,
  { sales, customers }: MailDataNeeds,
): Promise<(heading: Heading) => boolean> {
  const numbers = new Set<string>();
  for (const id of references) {
    const number = await numberOfSale(sales, id);
    if (number) numbers.add(number);
  }
  let ofAccount: string | undefined;
  if (customerId) {
    for await (const chunk of sales.allSales({ customerId }))
      for (const { number } of chunk) numbers.add(number);
    if (await customers?.buyerOf(customerId))
      ofAccount = (await customers?.get(customerId))?.details.email;
  }

  return ({ to, subject }) => {
    if (isSame(to, email)) return true;
    const [number] = /\d+/.exec(subject) ?? [];
    // An account's address may be a stranger's, so it does not reach letters about a guest's sales.
    return number === undefined ? isSame(to, ofAccount) : numbers.has(number);
  };
}

/** A reference may be to anything, such as a basket. */
async function numberOfSale(sales: Sales, id: string): Promise<string | undefined> {
  try {
    return (await sales.get(id)).number;
  } catch (error) {
    if (MortiseError.is(error) && error.code === 'sale-not-found') return undefined;
    throw error;
  }
}

/** A header has its domain in ASCII. */
function isSame(inHeader: string, email: string | undefined): boolean {
  const plain = (address: string): string =>
    address.toLowerCase().replace(/(?<=@).*/, (domain) => domainToASCII(domain) || domain);
  return email !== undefined && plain(inHeader) === plain(email);
}
