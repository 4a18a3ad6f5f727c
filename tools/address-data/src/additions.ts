// What the sources lack, by ISO code. The postal prefixes are model-written.

/** Postal prefixes of places that often have their own tax or delivery. An area across a border is on both sides. */
const prefixes: Readonly<Record<string, string>> = {
  'DE-BB': '0[134]|1[2-79]',
  'DE-BE': '1[0-5]',
  'DE-BW': '6[489]|7|8[89]|97',
  'DE-BY': '63|74|8|9[0-7]',
  'DE-HB': '2[78]',
  'DE-HE': '3[4-7]|5[59]|6[0-589]',
  'DE-HH': '2[0-27]',
  'DE-MV': '1[7-9]|23',
  'DE-NI': '19|2[16-9]|3[0-2478]|4[89]',
  'DE-NW': '3[2-47]|4|5[0-37-9]',
  'DE-RP': '5[13-7]|6[5-7]|76',
  'DE-SH': '2[1-57]',
  'DE-SL': '66',
  'DE-SN': '0[1247-9]',
  'DE-ST': '0[46]|14|29|3[89]',
  'DE-TH': '0[46-8]|3[67]|9[689]',
  'FI-01': '22',
  'FR-2A': '20[01]',
  'FR-2B': '20[2-6]',
  'FR-BL': '97133',
  'FR-MF': '97150',
  'FR-NC': '988',
  'FR-PF': '987',
  'FR-PM': '975',
  'FR-WF': '986',
  'GB-ENG': '(?!AB|BT|CF|DD|DG(?!16)|EH|FK|G\\d|HS|IV|KA|KW|KY|LD|LL|ML|NP|PA|PH|SA|ZE)',
  'GB-NIR': 'BT',
  'GB-SCT': 'AB|DD|DG|EH|FK|G\\d|HS|IV|KA|KW|KY|ML|PA|PH|TD|ZE',
  'GB-WLS': 'CF|CH[14-8]|GL16|HR[235]|LD|LL|NP|SA|SY',
  'GR-69': '6308[67]',
  'NO-21': '917',
  'PT-20': '9[5-9]',
  'PT-30': '9[0-4]',
};

/** The pattern that a region's postal codes begin with, if we know one. */
export function addedPrefix(code: string): string | undefined {
  // A French postal code begins with its department's number.
  return prefixes[code] ?? /^FR-(?!20R)(\d{2,3})[CM]?$/.exec(code)?.[1];
}

const british: Readonly<Record<string, string>> = {
  '': 'GBN NIR',
  GBN: 'EAW SCT',
  EAW: 'ENG WLS',
  NIR: 'ABC AND ANN BFS CCG DRS FMO LBC MEA MUL NMD',
  SCT: `ABD ABE AGB ANS CLK DGY DND EAY EDH EDU ELN ELS ERW FAL FIF GLG HLD IVC MLN MRY NAY NLK ORK
    PKN RFW SAY SCB SLK STG WDU WLN ZET`,
  WLS: 'AGY BGE BGW CAY CGN CMN CRF CWY DEN FLN GWN MON MTY NTL NWP PEM POW RCT SWA TOF VGL WRX',
};

/** The code, without its country, of what a region is part of, where iso-3166 does not say. */
export function addedParent(code: string): string | undefined {
  if (/^BE-V(?!LG)/.test(code)) return 'VLG';
  if (/^BE-W(?!AL)/.test(code)) return 'WAL';
  if (code === 'IT-AO') return '23';
  if (!code.startsWith('GB-')) return undefined;
  const holds = ([, parts]: [string, string]): boolean =>
    parts.split(/\s+/).includes(code.slice(3));
  return Object.entries(british).find(holds)?.[0] ?? 'ENG';
}

/** Entries that are a whole country, abolished, or groups of islands whose provinces are listed too. */
export const leftOut = /^(?:GB-UKM|DK-\d{3}|LU-[DGL]|ID-(?:JW|KA|ML|NU|PP|SL|SM))$/;

/** Entries that CLDR names by an older numbering, and so as another region. */
export const misnamedInEnglish = /^(?:IR-|UG-331)/;

/** ISO's code for a region that the post lists under another code and another name. */
export const isoCodes: Readonly<Record<string, string>> = {
  'CN-15': 'NM',
  'CN-65': 'XJ',
  'CN-71': 'TW',
  'CN-91': 'HK',
  'CN-92': 'MO',
};
