import { expect, it } from 'vitest';
import { chooseByRegion } from './index.js';

function chosen(listed, country, region, postalCode) {
  const { choice, problem } = chooseByRegion(
    { country, region, postalCode },
    listed.split(' '),
    (holding) => holding.join(' '),
  );
  return problem ? `${problem.field}: ${problem.message}` : choice;
}
const [missing, unknown, contradicted] = [
  /^region: Choose/,
  /^region: This is no known/,
  /^region: The postal code/,
].map((text) => expect.stringMatching(text));

it.each([
  ['CA', 'US', '', '93650', 'CA'],
  ['CA', 'US', '', '93650-1234', 'CA'],
  ['CA', 'US', '', '936501234', 'CA'],
  ['CA', 'US', 'Calif.', '', 'CA'],
  ['CA', 'US', 'Fresno County', '93650', 'CA'],
  ['CA', 'US', '', '75001', ''],
  ['CA', 'US', '', '', missing],
  ['CA', 'US', '', '9', missing],
  ['CA', 'US', '', '00000', missing],
  ['CA', 'US', 'Narnia', 'none', unknown],
  ['CA', 'US', 'NV', '93650', contradicted],
  ['CA', 'US', 'Califronia', '10001', contradicted],
  ['CA', 'US', 'TX', '10001', ''],
  ['CA', 'US', 'Miss.', '', ''],
  ['MS', 'US', 'Miss.', '', missing],
  ['MS', 'US', 'Miss.', '39201', 'MS'],
  ['QC', 'CA', '', 'h2x 1y4', 'QC'],
  ['QC', 'CA', '', 'K1A 0B1', missing],
  ['QC', 'CA', 'ON', 'K1A 0B1', ''],
  ['WA', 'AU', '', '6000', 'WA'],
  ['CN GC', 'ES', '', '35001', 'GC CN'],
  ['CN GC', 'ES', 'Canarias', 'E-38001', 'CN'],
  ['CN GC', 'ES', 'Canarias', '', missing],
  ['CN', 'ES', 'Canarias', '', 'CN'],
  ['CN', 'ES', 'Madrid', '35001', contradicted],
  ['82', 'IT', '', '90133', '82'],
  ['47', 'JP', '', '〒９００－０００１', '47'],
  ['NIR', 'GB', 'Co. Down', 'bt1 1aa', 'NIR'],
  ['NIR SCT', 'GB', 'Middlesex', 'SW1A 1AA', ''],
  ['SCT', 'GB', '', 'G1 1AA', 'SCT'],
  ['SCT', 'GB', '', 'GL1 1AA', ''],
  ['SCT', 'GB', '', 'TD15 1AA', missing],
  ['HLD SCT', 'GB', 'Highlands', 'IV1 1AA', 'HLD SCT'],
  ['30', 'PT', '', '9000-018', '30'],
  ['30', 'PT', '', '1000 001', ''],
  ['20R', 'FR', '', '20000', '20R'],
  ['974', 'FR', '', '75001', ''],
  ['BY', 'DE', '', '80331', 'BY'],
  ['BY', 'DE', 'NRW', '50667', ''],
  ['BY', 'DE', 'Rheinland', '50667', ''],
  ['BY', 'DE', 'Ruhrgebiet', '45127', ''],
  ['BY', 'DE', '', '89231', missing],
  ['BY', 'DE', 'Bayern', '89231', 'BY'],
  ['BY', 'DE', 'NRW', '80331', contradicted],
  ['SH', 'DE', 'SH', '27498', 'SH'],
  ['VLG', 'BE', 'Antwerpen', '2000', 'VLG'],
  ['CDMX', 'MX', 'CMX', '06000', 'CDMX'],
  ['CA', 'USA', 'CA', '93650', expect.stringMatching(/^country: /)],
  // Lists hold names as well as codes, and some of those are wrong.
  ['LASPALMAS GC', 'ES', '', '35001', 'GC LASPALMAS'],
  ['CALIFRONIA', 'US', 'CA', '', 'CALIFRONIA'],
  ['HELGOLAND', 'DE', 'Helgoland', '27498', 'HELGOLAND'],
  ['HELGOLAND', 'DE', '', '10115', ''],
])(
  'of %s in %s, "%s" with the postal code "%s" is in %s',
  (listed, country, region, postalCode, result) => {
    expect(chosen(listed, country, region, postalCode)).toEqual(result);
  },
);

it('has no problem with an open region if the choice is the same everywhere', () => {
  expect(chooseByRegion({ country: 'US' }, ['CA'], () => [5])).toEqual({ choice: [5] });
});

it('estimates by what is certain', () => {
  const address = { country: 'ES', region: 'Canarias' };
  expect(chooseByRegion(address, ['GC', 'CN'], (holding) => holding).choice).toEqual(['CN']);
});
