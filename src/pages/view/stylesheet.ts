import { readableOn, textOn } from './colors.js';

const RULES = `
*, ::before, ::after { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; padding-bottom: 4rem; background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 0.9375rem/1.5 system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif; }
h1, h2, p, ul { margin: 0; }
h1 { font-size: 1.5rem; line-height: 1.25; font-weight: 650; letter-spacing: -0.015em; }
h2 { font-size: 1rem; font-weight: 600; }
b, label, legend, th { font-weight: 550; }
a { color: var(--link); text-underline-offset: 0.2em; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
header { display: flex; justify-content: center; padding: clamp(1.5rem, 9vh, 5rem) 1rem 1.5rem; }
.brand { gap: 0.6rem; color: inherit; font-size: 1.125rem; font-weight: 650; text-decoration: none; }
.brand img { height: 1.875rem; max-width: 12rem; }
.bar { flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0.5rem 2rem; padding: 0.625rem max(1rem, 50% - 28rem);
  background: var(--card); border-bottom: 1px solid var(--line); }
nav { display: flex; flex-wrap: wrap; column-gap: 1.25rem; }
nav a, .brand, .aside a, .hint a, .lead a, b a, td a { display: inline-flex; align-items: center; min-width: 2.75rem; min-height: 2.75rem; }
nav a { color: var(--soft); font-weight: 500; text-decoration: none; }
nav a:hover, nav [aria-current] { color: var(--text); }
.bar nav { flex: 1; }
.tabs { border-bottom: 1px solid var(--line); }
.tabs [aria-current] { box-shadow: 0 2px var(--link); }
main, form, .stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; align-content: start; }
.card, section, .table { background: var(--card); border: 1px solid var(--line); border-radius: 0.75rem; }
.card { gap: 1.25rem; width: min(26rem, 100% - 1.5rem); margin: auto; padding: clamp(1.25rem, 6vw, 2rem); box-shadow: 0 1px 2px #0000000a, 0 12px 32px -12px #0000001a; }
.wide { gap: 1.25rem; width: min(56rem, 100% - 2rem); margin: 2rem auto 0; }
section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem 2.5rem; padding: clamp(1rem, 4vw, 1.5rem); }
.lead, .hint, .aside, .empty, .divider, small { color: var(--soft); }
.lead { margin-top: 0.375rem; }
.hint, .error, .aside, .divider { font-size: 0.875rem; }
small { margin-inline-start: 0.25rem; font-size: 0.8125rem; font-weight: 400; }
.aside { display: flex; flex-wrap: wrap; align-items: center; gap: 0 0.75rem; }
.card .aside { justify-content: center; }
.divider { display: flex; align-items: center; gap: 0.75rem; }
.divider::before, .divider::after { content: ''; flex: 1; border-top: 1px solid var(--line); }
.field { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.375rem; }
input, select, textarea, button, .button { min-height: 2.75rem; padding: 0.5rem 0.75rem; border: 1px solid var(--edge); border-radius: 0.5rem;
  background: var(--card); color: inherit; font: inherit; }
input, select, textarea { font-size: 1rem; min-width: 0; max-width: 100%; }
input:focus-visible, select:focus-visible { outline-offset: -1px; }
[aria-invalid] { border-color: var(--bad); outline-color: var(--bad); }
fieldset { display: grid; margin: 0; padding: 0; border: 0; }
legend { padding: 0 0 0.25rem; }
.check { display: flex; align-items: center; gap: 0.5rem; min-height: 2.75rem; font-weight: 400; }
.check input { flex: none; width: 1.125rem; min-height: 1.125rem; margin: 0; accent-color: var(--link); }
button, .button { display: inline-flex; align-items: center; justify-content: center; padding-inline: 1rem; font-weight: 550; text-align: center; text-decoration: none; cursor: pointer; }
button:hover, .button:hover { box-shadow: inset 0 0 0 3rem #8080801f; }
.primary { border-color: transparent; background: var(--accent); color: var(--on-accent); }
.plain { border-color: var(--rim); }
.danger { border-color: currentColor; color: var(--bad); }
button.danger { background: var(--bad); color: var(--card); }
.wide button, .wide .button { justify-self: start; }
.inline, .actions, .pager, .banner { display: flex; flex-wrap: wrap; align-items: end; gap: 0.5rem; }
.inline .field { flex: 1 1 9rem; }
.inline .email, .inline .search:has(+ .select) { flex-basis: 17rem; }
.pager, .banner { align-items: center; }
.pager .hint { flex: 1 0 auto; }
.banner { justify-content: center; padding: 0.5rem 1rem; background: var(--bad-tint); }
.card .actions > * { flex: 1; align-self: stretch; }
.rows button, .rows .button, .bar button { font-size: 0.875rem; }
.rows { padding: 0; list-style: none; }
.rows li { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0.5rem 1rem; }
.rows li > :first-child { flex: 1 1 11rem; }
.rows li + li { margin-top: 0.75rem; padding-top: 0.75rem; border-top: 1px solid var(--line); }

.badge { padding: 0.125rem 0.5rem; border-radius: 1rem; background: var(--tint); color: var(--soft); font-size: 0.75rem; font-weight: 550; white-space: nowrap; }
.notice, .alert, .warning { padding: 0.75rem 1rem; border-radius: 0.5rem; background: var(--tint); }
.notice, .good { background: var(--good-tint); color: var(--good); }
.alert, .bad { background: var(--bad-tint); color: var(--bad); }
.error { color: var(--bad); }
summary::-webkit-details-marker { display: none; }
details[open], .actions:has([open]) { flex-basis: 100%; }
details[open] summary { margin-bottom: 0.75rem; }
code { font: 0.8125rem/1.7 ui-monospace, 'SF Mono', Menlo, Consolas, monospace; }
.secret { display: block; padding: 0.75rem; border-radius: 0.5rem; background: var(--tint); text-align: center; white-space: pre-line; user-select: all; }
.qr { width: 12rem; margin: auto; border-radius: 0.5rem; background: #fff; }
.table, .captcha { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.875rem; overflow-wrap: normal; }
th, td { padding: 0.5rem 1rem; text-align: start; }
th { color: var(--soft); white-space: nowrap; }
td { border-top: 1px solid var(--line); }
time { white-space: nowrap; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
@media (min-width: 48rem) { section { grid-template-columns: 14rem minmax(0, 1fr); } }
@media (max-width: 40rem) { .bar nav { flex-basis: 100%; order: 1; } nav { column-gap: 1rem; }
  thead, td:empty { display: none; }
  table { overflow-wrap: anywhere; }
  tr { display: grid; grid-template-columns: minmax(0, 1fr); padding: 0.5rem 1rem; }
  tr + tr { border-top: 1px solid var(--line); }
  td { display: flex; align-items: baseline; gap: 0.75rem; padding: 0.125rem 0; border: 0; }
  td + td::before { content: attr(data-label); flex: 0 0 5.5rem; color: var(--soft); }
}
`;

const LIGHT = `--page: #f6f6f8; --card: #fff; --tint: #f0f0f4; --text: #1b1b22; --soft: #5c5c6b; --line: #e4e4ea; --rim: #cfcfd8; --edge: #8f8f9d;
  --good: #14632f; --good-tint: #e5f5ea; --bad: #b3261e; --bad-tint: #fdeceb;`;
const DARK = `--page: #111114; --card: #1b1b20; --tint: #28282f; --text: #ededf1; --soft: #a6a6b3; --line: #2e2e36; --rim: #44444f; --edge: #6c6c79;
  --good: #8fdca8; --good-tint: #16301f; --bad: #ffa59e; --bad-tint: #3b1c1a;`;

export function stylesheet(color: string): string {
  // It is measured against whichever background of each scheme is nearer to the text.
  const onLight = readableOn('#f6f6f8', color);
  const onDark = readableOn('#1b1b20', color);
  return `:root { color-scheme: light dark; --accent: ${color}; --on-accent: ${textOn(color)}; --link: ${onLight}; ${LIGHT} }
@media (prefers-color-scheme: dark) { :root { --link: ${onDark}; ${DARK} } }${RULES}`
    .replace(/\s*([{};,])\s*/g, '$1')
    .replaceAll(': ', ':');
}
