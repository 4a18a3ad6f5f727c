import { markup } from './markup.js';

/** The page's style sheet. */
export const STYLE = markup`<style>
:root { color-scheme: light dark; --ink: #1c2128; --soft: #59636e; --line: #d1d9e0; --paper: #fff; --box: #f1f4f7; --cut: #c2251f; --lit: #0a62c9; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e6edf3; --soft: #9aa5b1; --line: #3d444d; --paper: #12161c; --box: #20262e; --cut: #ff8078; --lit: #6cb2ff; }
}
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); max-width: 96rem; margin: 0 auto; padding: 1rem 1.5rem 4rem; overflow-wrap: anywhere; }
a { color: var(--lit); }
h2 { margin: 2.5rem 0 0; padding-top: 1rem; border-top: 1px solid var(--line); font-size: 1.2rem; }
h3 { margin: 0; font-size: 1rem; }
code, svg text { font-family: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
code { font-size: 0.88em; }
.soft, figcaption, dt { color: var(--soft); }
.tangle { display: grid; gap: 1.5rem; align-items: start; grid-template-columns: minmax(0, 1fr); }
figure { margin: 0; max-height: 94vh; overflow: auto; border: 1px solid var(--line); border-radius: 8px; }
summary { cursor: pointer; color: var(--lit); }
figcaption, summary { padding: 0.5rem 0.75rem; font-size: 0.85rem; }
@media (min-width: 60rem) {
  .tangle { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); }
  figure { position: sticky; top: 3vh; }
}
article { border: 1px solid var(--line); border-radius: 8px; padding: 0.75rem 1rem; margin-bottom: 0.75rem; scroll-margin: 3vh; }
article:target { outline: 2px solid var(--cut); }
article p, article ol { margin: 0.5rem 0 0; white-space: pre-line; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0 0.75rem; margin: 0.5rem 0 0; font-size: 0.92em; }
dd { margin: 0; grid-column: 2; }
.number { display: inline-block; min-width: 1.5em; padding: 0 0.2em; box-sizing: border-box; border-radius: 1em; text-align: center; color: var(--paper); background: var(--cut); }
svg { display: block; margin: auto; }
svg text { font-size: 12px; fill: var(--ink); dominant-baseline: central; }
svg path { fill: none; }
rect { fill: var(--box); }
.box rect { stroke: var(--soft); }
.box text { text-anchor: middle; }
.kept { stroke: var(--soft); marker-end: url(#kept); }
#kept path { fill: var(--soft); }
#cut path { fill: var(--cut); }
.rung .kept { opacity: 0.2; pointer-events: none; }
.rung:hover .kept { opacity: 1; stroke: var(--lit); stroke-width: 1.5; }
.rung:hover rect { stroke: var(--lit); }
.cut path { stroke: var(--cut); stroke-width: 1.5; stroke-dasharray: 5 3; marker-end: url(#cut); }
.rung ~ .cut path { opacity: 0.6; stroke-width: 1; }
.cut circle { fill: var(--cut); }
.cut text { fill: var(--paper); font-size: 10px; font-weight: bold; text-anchor: middle; }
svg a.cut:is(:hover, :focus) path { opacity: 1; stroke-width: 3; stroke-dasharray: none; }
@media print { figure { max-height: none; position: static; } }
</style>`;

/** The arrowheads that all drawings share. */
export const ARROWHEADS = markup`<svg width="0" height="0" aria-hidden="true">${['kept', 'cut'].map(
  (id) =>
    markup`<marker id="${id}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>`,
)}</svg>`;
