type Colour = readonly number[];

const BLACK: Colour = [0, 0, 0];
const WHITE: Colour = [255, 255, 255];
/** WCAG's least contrast for text, and for the edge of a control. */
const [TEXT, EDGE] = [4.5, 3];

/** `#1f4d3f` for `#1F4D3F`, `#ffffff` for `#fff`, and `undefined` for anything else. */
export function hexColour(text: string): string | undefined {
  if (!/^#(?:[\da-f]{3}){1,2}$/i.test(text)) return undefined;
  return (text.length === 4 ? text.replace(/\w/g, '$&$&') : text).toLowerCase();
}

/**
 * A style sheet for the merchant's colours, or nothing if they chose none. Every colour of text is
 * worked out from what it stands on. Only numbers reach the sheet, and never the text that was given.
 */
export function brandSheet(chosen: {
  readonly accent: string;
  readonly background: string;
}): string {
  const [accent, paper] = [chosen.accent, chosen.background].map(colourOf);
  if (!accent && !paper) return '';
  const colours = {
    ...(accent && { accent, 'on-accent': inkOn(accent) }),
    ...(paper && paletteOn(paper)),
  };
  const rules = [
    ...Object.entries(colours).map(([name, colour]) => `--${name}: ${hexOf(colour)};`),
    ...(paper ? [`color-scheme: ${inkOn(paper) === WHITE ? 'dark' : 'light'};`] : []),
    // One of the two may be a theme's, so nothing says that the accent can be read on the background.
    '--link: var(--ink);',
  ];
  return `:root {\n  ${rules.join('\n  ')}\n}\n`;
}

function paletteOn(paper: Colour): Record<string, Colour> {
  const ink = inkOn(paper);
  const away = ink === WHITE ? BLACK : WHITE;
  // A middle tone has no contrast to spare, so its panels and fields move away from the ink.
  const isRoomy = contrast(paper, ink) > 9;
  const tint = isRoomy ? mix(paper, ink, ink === WHITE ? 0.09 : 0.045) : mix(paper, away, 0.15);
  const field = isRoomy && ink === WHITE ? mix(paper, ink, 0.04) : mix(paper, away, 0.5);
  const atLeast = (least: number, from: Colour): Colour =>
    Array.from({ length: 20 }, (_, step) => mix(from, ink, step / 20)).find((colour) =>
      [paper, tint, field].every((ground) => contrast(colour, ground) >= least),
    ) ?? ink;
  return {
    paper,
    tint,
    field,
    ink: atLeast(12, mix(paper, ink, 0.9)),
    muted: atLeast(TEXT, mix(paper, ink, 0.62)),
    rule: mix(paper, ink, 0.14),
    edge: atLeast(EDGE, paper),
    fault: atLeast(TEXT, ink === WHITE ? [255, 156, 144] : [168, 40, 28]),
  };
}

function colourOf(text: string): Colour | undefined {
  return hexColour(text)
    ?.match(/\w\w/g)
    ?.map((pair) => parseInt(pair, 16));
}

function hexOf(colour: Colour): string {
  return `#${colour.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
}

/** One of black and white has a contrast of at least 4.58 with any colour. */
function inkOn(ground: Colour): Colour {
  return contrast(ground, WHITE) > contrast(ground, BLACK) ? WHITE : BLACK;
}

function mix(from: Colour, to: Colour, share: number): Colour {
  return from.map((part, index) => Math.round(part + ((to[index] ?? 0) - part) * share));
}

function contrast(one: Colour, other: Colour): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a / b, b / a);
}

function luminance(colour: Colour): number {
  const [red = 0, green = 0, blue = 0] = colour
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
