// What the sources lack, by ISO code. The postal prefixes and the other names are model-written.

/** Postal prefixes of places that often have their own tax or delivery. An area across a border is on both sides. */
const prefixes: Readonly<Record<string, string>> = {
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
  if (code === 'IT-AO') return '23';
  if (!code.startsWith('GB-')) return undefined;
  const holds = ([, parts]: [string, string]): boolean =>
    parts.split(/\s+/).includes(code.slice(3));
  return Object.entries(british).find(holds)?.[0] ?? 'ENG';
}

/** Entries of ISO's list that are a whole country. */
export const leftOut: readonly string[] = ['GB-UKM'];

/** Names and short forms in common use that are no beginning of the official name. */
export const addedNames: Readonly<Record<string, readonly string[]>> = {
  'CA-NL': ['NF', 'Nfld', 'Newfoundland', 'Labrador'],
  'CA-NT': ['NWT'],
  'CA-PE': ['PEI'],
  'CA-QC': ['PQ'],
  'CA-YT': ['YK', 'Yukon Territory'],
  'ES-CN': ['Islas Canarias', 'Canaries', 'Kanaren', 'Kanarische Inseln'],
  'ES-CT': ['Cataluña'],
  'ES-GC': ['Gran Canaria', 'Las Palmas de Gran Canaria', 'Lanzarote', 'Fuerteventura'],
  'ES-GI': ['Gerona'],
  'ES-OR': ['Orense'],
  'ES-PM': ['Baleares', 'Balearen', 'Mallorca', 'Menorca', 'Ibiza', 'Formentera'],
  'ES-PV': ['Euskadi'],
  'ES-TF': ['Tenerife', 'Teneriffa', 'La Palma', 'La Gomera', 'El Hierro'],
  'FI-01': ['Åland', 'Ahvenanmaa'],
  'GB-NIR': ['NI'],
  'IT-BZ': ['Bozen', 'Südtirol'],
  'PT-20': ['Açores'],
  'US-FL': ['Fla'],
  'US-KS': ['Kas'],
  'US-PA': ['Penna'],
  'US-VI': ['USVI'],
  'US-WV': ['WVa'],
};
