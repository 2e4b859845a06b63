import { createHash } from 'node:crypto';
import type { Inspector } from '../inspection/inspector.js';
import type { Persona, Reach } from '../inspection/persona.js';
import { principalOf, reachOf } from '../inspection/play-persona.js';
import { namedRoutes } from '../inspection/route-names.js';

const DECLARATIONS: Record<Reach, string> = { allowed: 'yes', refused: 'no', 'depends on the request': 'depends' };

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.4 system-ui, sans-serif }
body { margin: 2rem }
label { margin-right: 1.5rem }
table { border-collapse: collapse; margin-top: 1rem }
th, td { padding: .35rem .7rem; border-bottom: 1px solid #8884; text-align: left; vertical-align: top }
thead th { position: sticky; top: 0; background: Canvas }
tbody th { font: 14px ui-monospace, monospace }
small { display: block; opacity: .7 }
.yes { background: #2a55 } .depends { background: #ea05 } .no { color: #888 }`;

const SCRIPT = `
const [text, who] = document.querySelectorAll('input, select');
const rows = [...document.querySelector('tbody').rows];
function filter() {
  const words = text.value.toLowerCase().split(' ');
  for (const row of rows) {
    const own = (row.cells[0].textContent + ' ' + row.cells[1].textContent).toLowerCase();
    row.hidden = !words.every((word) => own.includes(word)) || (who.value !== '' && row.cells[who.value].className === 'no');
  }
  document.querySelector('output').value = rows.filter((row) => !row.hidden).length + ' of ' + rows.length + ' routes';
}
addEventListener('input', filter);
filter();`;

const escape = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const allow = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

const OUTSIDER: [string, Persona] = ['owner of another organization', { member: { of: 'another' } }];

/** Routes against roles, as one file that loads nothing. */
export function routesPage(inspector: Inspector): string {
  const { roles } = inspector;
  const routes = namedRoutes(inspector.routes(), { versions: true });
  const asked = routes.flatMap(({ route }) =>
    route.checks.flatMap(({ list }) => (list?.field === 'roles' ? list.names : [])),
  );
  const names = roles
    .expand([roles.admin, ...roles.defaults, ...roles.included.keys(), ...roles.granted.keys(), ...asked])
    .sort();
  const personas: [string, Persona | undefined][] = [
    ['stranger', undefined],
    ['no role', {}],
    ...(routes.some(({ route }) => route.checks.some(({ tenant }) => tenant)) ? [OUTSIDER] : []),
    ...names.map((role): [string, Persona] => [role, { roles: [role] }]),
  ];
  const principals = personas.map(([, persona]) => persona && principalOf(persona, inspector));

  const rows = routes.map(({ name, route }) => {
    // A role says nothing of a token's scopes, groups, issuer or claims, so those are left open.
    const checks = route.checks.map((check) => ({
      ...check,
      foresee: (caller: Parameters<NonNullable<typeof check.foresee>>[0]) => {
        const forecast = check.foresee?.(caller);
        return forecast === true || check.tenant || check.list?.field === 'roles' || check.list?.field === 'permissions'
          ? forecast
          : undefined;
      },
    }));
    const cells = principals
      .map((principal) => DECLARATIONS[reachOf({ ...route, checks }, principal)])
      .map((mark) => `<td class="${mark}">${mark}</td>`);
    const around = route.aspects.map(({ description }) => description).join('; ');
    const { transport, name: handler } = route.handler;
    return `<tr><th scope="row">${escape(name)} <small>${transport} ${escape(handler)}</small></th><td>${escape(route.description)} <small>${escape(around)}</small></td>${cells.join('')}</tr>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${allow(STYLE)}; script-src ${allow(SCRIPT)}">
<title>Who can reach what</title>
<style>${STYLE}</style>
<h1>Who can reach what</h1>
<p>Each role by itself, with all that it includes. “Depends” means on the request, or on the token's scopes, groups or claims.</p>
<label>Filter <input type="search"></label>
<label>Reachable by <select><option value="">anyone</option>${personas.map(([name], index) => `<option value="${index + 2}">${escape(name)}</option>`).join('')}</select></label>
<output></output>
<table>
<thead><tr><th>Route</th><th>Rule</th>${personas.map(([name]) => `<th>${escape(name)}</th>`).join('')}</tr></thead>
<tbody>
${rows.join('\n')}
</tbody>
</table>
<script>${SCRIPT}</script>
</html>
`;
}
