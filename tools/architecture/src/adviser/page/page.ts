import type { Advice, Grain, Tangle } from '../advice.js';
import { untangle } from '../graph/untangled.js';
import { abridged, CURE_NAMES, describeSize, describeTotals, easiestFirst } from '../text.js';
import { drawBoxes } from './boxes.js';
import type { NumberedCut, Subject } from './drawing.js';
import { drawLadder } from './ladder.js';
import { type Markup, markup } from './markup.js';
import { ARROWHEADS, STYLE } from './style.js';

/** Boxes are clearer than a list only while they are few, and fit beside the advice. */
const BOXES_AT_MOST = { members: 24, arrows: 50, width: 880 };

/** In a longer list the few members that matter would be lost, so they are drawn alone first. */
const LADDER_AT_MOST = 40;

/** A browser takes long to paint more arrows than this, and they would only make a grey band. */
const KEPT_AT_MOST = 5000;

const LONGEST_LABEL = 44;

/** Makes one page, which needs no script and no network, that draws each tangle beside its advice. */
export async function pageOf(advice: Advice, grain: Grain, name: string): Promise<string> {
  const sections: Markup[] = [];
  for (const [index, tangle] of advice.tangles.entries()) {
    sections.push(await sectionOf(tangle, index + 1, grain));
  }
  const contents = advice.tangles.map(
    (tangle, index) =>
      markup`<li><a href="#tangle-${index + 1}"><code>${tangle.cut[0]?.to ?? ''}</code></a>: ${describeSize(tangle, grain)}</li>`,
  );
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Cycles in ${name}</title>
${STYLE}
</head>
<body>
${ARROWHEADS}
<h1>Cycles in ${name}</h1>
<p>${describeTotals(advice, grain)}</p>
${contents.length > 1 ? markup`<nav><ol>${contents}</ol></nav>` : ''}
${sections}
</body>
</html>
`.source;
}

async function sectionOf(tangle: Tangle, number: number, grain: Grain): Promise<Markup> {
  const untangled = untangle(tangle);
  const folder = sharedFolder(tangle.members);
  const labelOf = (member: string) =>
    member.startsWith(folder) ? member.slice(folder.length) : member;
  const cuts = easiestFirst(tangle.cut).map((cut, index) => {
    return { cut, number: index + 1, id: `cut-${number}-${index + 1}` };
  });
  const gone = new Set(tangle.cut.map(({ from, to }) => `${from}\0${to}`));
  const kept = tangle.arrows.filter(({ from, to }) => !gone.has(`${from}\0${to}`));
  return markup`<section id="tangle-${number}">
<h2>Tangle ${number}${folder && markup`, in <code>${folder}</code>`}</h2>
<p class="soft">${describeSize(tangle, grain)}</p>
<div class="tangle">
<figure tabindex="0">${await figureOf({ row: untangled.row, kept, cuts, labelOf: (member) => clipped(labelOf(member)) })}</figure>
<div>${cuts.map((numbered) => cardOf(numbered, untangled.cycleOf(numbered.cut), labelOf))}</div>
</div>
</section>
`;
}

async function figureOf(subject: Subject): Promise<Markup> {
  const { row, kept, cuts } = subject;
  const isSmall =
    row.length <= BOXES_AT_MOST.members &&
    kept.length + cuts.length <= BOXES_AT_MOST.arrows &&
    cuts.every(({ cut }) => cut.from !== cut.to);
  const boxes = isSmall ? await drawBoxes(subject) : undefined;
  if (boxes && boxes.width <= BOXES_AT_MOST.width) {
    return markup`<figcaption>An arrow points to what is imported. Cut the dashed ones.</figcaption>${boxes.drawing}`;
  }
  const caption =
    'Once the dashed arrows are cut, each imports only those below it. A number leads to its advice.';
  const whole = drawLadder(thinned(subject));
  const ends = new Set(cuts.flatMap(({ cut }) => [cut.from, cut.to]));
  if (row.length <= LADDER_AT_MOST || ends.size > row.length / 2) {
    return markup`<figcaption>${caption}</figcaption>${whole}`;
  }
  const part = drawLadder(
    thinned({
      ...subject,
      row: row.filter((member) => ends.has(member)),
      kept: kept.filter(({ from, to }) => ends.has(from) && ends.has(to)),
    }),
  );
  return markup`<details><summary>Draw all ${row.length} members</summary>${whole}</details><figcaption>These are the ${ends.size} members at the ends of a cut. ${caption}</figcaption>${part}`;
}

function thinned(subject: Subject): Subject {
  return subject.kept.length > KEPT_AT_MOST ? { ...subject, kept: [] } : subject;
}

function cardOf(
  { cut, number, id }: NumberedCut,
  cycle: readonly string[],
  labelOf: Subject['labelOf'],
): Markup {
  const imports = cut.imports.map(
    ({ file, line, specifier }) =>
      markup`<dd><code>${file}:${line}</code> imports <code>${specifier}</code></dd>`,
  );
  return markup`<article id="${id}">
<h3><span class="number">${number}</span> <code>${labelOf(cut.from)}</code> → <code>${labelOf(cut.to)}</code></h3>
<dl><dt>${cut.typeOnly ? 'Types' : 'Names'}</dt><dd><code>${cut.names.join(', ') || '(none)'}</code></dd><dt>Where</dt>${imports}<dt>Cycle</dt><dd><code>${abridged(cycle).map(labelOf).join(' → ')}</code></dd></dl>
<p><strong>Cure: ${CURE_NAMES[cut.cure]}.</strong> ${cut.reason}</p>
<ol>${cut.steps.map((step) => markup`<li>${step}</li>`)}</ol>
</article>
`;
}

/** The deepest folder that holds all members, with its closing slash. */
function sharedFolder(members: readonly string[]): string {
  const folders = members[0]?.split('/').slice(0, -1) ?? [];
  for (; folders.length > 0; folders.pop()) {
    const folder = `${folders.join('/')}/`;
    if (members.every((member) => member.startsWith(folder))) return folder;
  }
  return '';
}

/** Keeps the end of a long name, which tells most. The whole name shows on pointing at it. */
function clipped(label: string): string {
  return label.length > LONGEST_LABEL ? `…${label.slice(1 - LONGEST_LABEL)}` : label;
}
