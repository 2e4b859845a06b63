import { readFileSync, writeFileSync } from 'node:fs';
import { LIFECYCLE_EVENTS } from '../../../src/accounts/lifecycle/events.js';
import { STANDING_WAYS } from '../../../src/accounts/lifecycle/standing-rows.js';
import { WHAT_ENDS_WHAT } from '../../../src/accounts/lifecycle/table.js';
import { CREDENTIAL_KINDS } from '../../../src/identity/credential.js';

const PAGE = new URL('../../../docs/what-ends-what.md', import.meta.url);
const GENERATED = /(?<=<!-- From the source: (\w+) -->\n)[^]*?(?=<!-- End -->)/g;
const EFFECTS = { ends: 'Ends', suspended: 'Suspended', stays: 'Stays' };
const PLACES = { scopes: 'routes that name one of its scopes', resource: "its resource's routes" };

const capital = (text) => text[0].toUpperCase() + text.slice(1);
const inWords = (name) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');

function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** Those with the same row share a section. */
function sections(names) {
  return grouped(Object.keys(names), (means) => WHAT_ENDS_WHAT[means])
    .map((group) => {
      const row = WHAT_ENDS_WHAT[group[0]];
      const lines = Object.keys(EFFECTS).flatMap((effect) =>
        grouped(
          Object.keys(LIFECYCLE_EVENTS).filter((event) => row[event].effect === effect),
          (event) => row[event].reason,
        ).map((events) => [EFFECTS[effect], events.map(inWords).join(', '), row[events[0]].reason]),
      );
      const title = capital(group.map((means) => names[means]).join('; '));
      return `### ${title}\n\n${table(['Effect', 'After', 'Why'], lines)}`;
    })
    .join('\n');
}

const PARTS = {
  kinds: () =>
    table(
      ['Credential', 'Stands for', 'A person is present', 'Works only on'],
      Object.values(CREDENTIAL_KINDS).map(({ name, standsFor, isPersonPresent, ceilings }) => [
        capital(name),
        `the ${standsFor}`,
        isPersonPresent ? 'yes' : 'no',
        ceilings.map((ceiling) => PLACES[ceiling]).join(', and there on '),
      ]),
    ),
  events: () =>
    table(
      ['Event', 'When'],
      Object.entries(LIFECYCLE_EVENTS).map(([event, { when }]) => [capital(inWords(event)), when]),
    ),
  credentials: () =>
    sections(Object.fromEntries(Object.entries(CREDENTIAL_KINDS).map(([kind, { name }]) => [kind, name]))),
  ways: () => sections(STANDING_WAYS),
};

// The formatter pads the cells.
const unpadded = (text) => text.replace(/ +/g, ' ').replace(/-{3,}/g, '---');

it('shows the declarations of credentials, and the table of what ends what, in the manual', () => {
  const page = readFileSync(PAGE, 'utf8');
  const fresh = page.replace(GENERATED, (_, part) => `\n${PARTS[part]()}\n`);
  if (process.env.WRITE_MANUAL) writeFileSync(PAGE, fresh);
  expect([...page.matchAll(GENERATED)].map(([, part]) => part)).toEqual(Object.keys(PARTS));
  expect(unpadded(readFileSync(PAGE, 'utf8'))).toBe(unpadded(fresh));
});
