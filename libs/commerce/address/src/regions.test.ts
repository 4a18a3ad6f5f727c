import { expect, it } from 'vitest';
import { countryCodes, findRegion, localRegionNames, regionCodeOf, regionsOf } from './index.js';

it.each([
  ['US', ' ca ', 'CA'],
  ['US', 'us-ca', 'CA'],
  ['US', 'California', 'CA'],
  ['US', 'Washington, D.C.', 'DC'],
  ['CA', 'Québec', 'QC'],
  ['AU', 'new south wales', 'NSW'],
  ['DE', 'Baden-Württemberg', 'BADENWURTTEMBERG'],
  ['GB', 'Victoria', 'VICTORIA'],
])('in %s, compares "%s" as %s', (country, region, code) => {
  expect(regionCodeOf(country, region)).toBe(code);
});

it.each([
  ['US', 'CA', 'us-ca | Calif. | Cal | california | State of California'],
  ['US', 'ND', 'N. Dak. | N.D.'],
  ['US', 'WA', 'Washington | Washington State'],
  ['US', 'FL', 'Fla.'],
  ['CA', 'PE', 'P.E.I. | Île-du-Prince-Édouard'],
  ['AU', 'QLD', 'Qld. | Queensland'],
  ['ES', 'GC', 'ES-GC | Las Palmas | LASPALMAS | Gran Canaria'],
  ['ES', 'CN', 'Canarias | Canary Islands'],
  ['ES', 'M', 'Madrid'],
  ['ES', 'MD', 'Comunidad de Madrid'],
  ['ES', 'VI', 'Álava | alava | Araba'],
  ['IT', 'MI', 'Milano | Milan | Provincia di Milano'],
  ['IT', '82', 'Sicilia | Sicily'],
  ['DE', 'BW', 'Baden-Württemberg | Baden-Wuerttemberg'],
  ['DE', 'BY', 'Bayern | Bavaria'],
  ['GB', 'NIR', 'Northern Ireland | N. Ireland'],
  ['IE', 'CO', 'Cork | Co. Cork | County Cork'],
  ['JP', '13', '東京都 | 東京 | Tōkyō | Tokyo-to | JP-13'],
  ['JP', '26', '京都 | Kyoto | Kyoto Prefecture'],
  ['JP', '01', '1 | 北海道'],
  ['CN', 'BJ', '11 | 北京 | Beijing'],
  ['CN', 'XJ', '65 | 新疆 | Xinjiang'],
  ['CN', 'NM', '内蒙古 | Inner Mongolia'],
  ['MX', 'CMX', 'CDMX | D.F. | Distrito Federal | Mexico City'],
  ['MX', 'MEX', 'Edomex | Edo. Méx. | México'],
  ['MX', 'NLE', 'N.L.'],
  ['MX', 'ROO', 'Q. Roo'],
  ['DE', 'NW', 'NRW'],
  ['DE', 'BW', 'BaWü'],
  ['DE', 'RP', 'RLP'],
  ['AT', '3', 'NÖ'],
  ['CH', 'GE', 'Genf'],
  ['FR', 'PAC', 'PACA'],
  ['FR', '974', 'Réunion'],
  ['AR', 'C', 'CABA | Capital Federal'],
  ['IN', 'DL', 'New Delhi'],
  ['IR', '23', 'Tehran'],
  ['FI', '01', 'Åland | Ahvenanmaan maakunta'],
  ['US', undefined, 'Miss. | New | C | XX | Narnia | Califronia | - | Ontario | CA-ON'],
  ['Germany', undefined, 'Bayern'],
])('in %s, finds %s by %s', (country, code, spellings) => {
  for (const text of spellings.split(' | '))
    expect([text, findRegion(country, text)?.code]).toEqual([text, code]);
});

it('allows one slip in a long name when asked to', () => {
  const found = (text) => findRegion('US', text, { allowSlip: true })?.code;
  expect(['Califronia', 'Calfornia', 'Callifornia', 'Kalifornia'].map(found)).toEqual(
    Array(4).fill('CA'),
  );
  expect(['Kalifronia', 'Oheo'].map(found)).toEqual([undefined, undefined]);
});

it('offers the regions that go in an address, and finds each again by its code', () => {
  expect(['CA', 'ES', 'JP', 'GI'].map((country) => regionsOf(country).length)).toEqual([
    13, 52, 47, 0,
  ]);
  const lost = countryCodes.flatMap((country) =>
    regionsOf(country).filter(
      ({ code, name }) => !name || findRegion(country, code)?.name !== name,
    ),
  );
  expect(lost).toEqual([]);
});

const offered = countryCodes.flatMap((country) =>
  regionsOf(country).map((region) => ({ country, ...region })),
);

it('offers no name twice in any country, with or without a Chinese title', () => {
  const names = offered.map(
    ({ country, name }) =>
      `${country} ${name.replace(/ (Sheng|SAR|\w+ Zizhiqu|\w*zizhiqu)$/i, '')}`,
  );
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  expect(regionsOf('CN')).toHaveLength(34);
});

it('offers no name that is cut short, has a footnote mark or is not in Latin script', () => {
  const faulty =
    /( (and|of|the|kai|y|e|et|i|und|na|va|de|del|du|di|din|da|do|la)|[-,/ ])$|\([^)]*$|[[*†²³]|\p{Script=Han}|\p{Script=Cyrillic}|\p{Script=Arabic}/u;
  expect(offered.filter(({ name }) => faulty.test(name))).toEqual([]);
});

it('offers Åland under that name', () => {
  expect(regionsOf('FI')).toContainEqual({ code: '01', name: 'Åland (Ahvenanmaa)' });
});

it('gives names in a country’s own script only to readers of that script', () => {
  expect(localRegionNames('JP', 'ja-JP').get('13')).toBe('東京都');
  expect(localRegionNames('JP', 'en-JP').size).toBe(0);
  expect(localRegionNames('DE', 'de').size).toBe(0);
  expect(localRegionNames('no country', 'ja').size).toBe(0);
});
