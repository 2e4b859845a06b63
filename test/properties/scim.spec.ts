import fc from 'fast-check';
import { GROUP, USER } from '../../src/features/scim/protocol/attributes.js';
import { demandedTexts, matchesFilter } from '../../src/features/scim/protocol/filter-match.js';
import { parseFilter, parsePath } from '../../src/features/scim/protocol/filter-parser.js';
import { patched, readOperations } from '../../src/features/scim/protocol/patch.js';
import { ScimError } from '../../src/features/scim/protocol/scim-error.js';
import { readResource } from '../../src/features/scim/protocol/values.js';
import { holds, TIMEOUT } from '../support/properties.js';

const NAMES =
  'userName emails emails.value name name.givenName members value type active primary meta.created __proto__ constructor toString urn:x:y:User urn:x:y:User:a urn:x:y:User:a.b urn:x:y:User:toString'.split(
    ' ',
  );
const WORDS = [
  ...NAMES,
  ...'and or not eq co gt pr null true 1 ( ) [ ] " \\ . .value "a" "\\"" "\\u'.split(' '),
  ' ',
  ' ',
  ' ',
];
const soup = fc.oneof(
  fc
    .array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(...WORDS) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
      ),
      { maxLength: 12 },
    )
    .chain((words) => fc.constantFrom(words.join(''), words.join(' '))),
  fc.tuple(fc.constantFrom(...WORDS), fc.nat(2_000)).map(([word, count]) => word.repeat(count)),
);
const ANN = {
  userName: 'ann',
  name: { givenName: 'Ann' },
  emails: [{ type: 'work', value: 'a', primary: true }],
  'urn:x:y:User': { a: [{ b: 1 }] },
};

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ScimError)) throw error;
  }
}

it(
  'reads any text as a filter or a path, or refuses it in the words of SCIM',
  () =>
    holds(
      2_000,
      fc.property(soup, fc.constantFrom(USER, GROUP), (text, type) => {
        unlessRefused(() => parsePath(type, text));
        expect(unlessRefused(() => matchesFilter(parseFilter(type, text), ANN)) ?? false).toEqual(expect.any(Boolean));
      }),
    ),
  TIMEOUT,
);

const letters = fc.constantFrom('a', 'B', 'ab', 'a"b', ') or (');
const OPERATORS = {
  eq: (a, b) => a === b,
  co: (a, b) => a.includes(b),
  sw: (a, b) => a.startsWith(b),
  ew: (a, b) => a.endsWith(b),
  ge: (a, b) => a >= b,
  lt: (a, b) => a < b,
};
/** Each filter comes as its text, with a plain function that says the same. */
const comparisons = (name) =>
  fc.tuple(fc.constantFrom('eq', 'eq', ...Object.keys(OPERATORS)), letters).map(([operator, value]) => ({
    text: `${name} ${operator} ${JSON.stringify(value)}`,
    test: (holder) => name in holder && OPERATORS[operator](holder[name].toLowerCase(), value.toLowerCase()),
  }));
const { filter } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    comparisons('userName'),
    comparisons('title'),
    fc.constant({ text: 'TITLE pr', test: (user) => 'title' in user }),
    fc.tuple(comparisons('type'), comparisons('value')).map(([a, b]) => ({
      text: `emails[${a.text} and ${b.text}]`,
      test: ({ emails }) => emails.some((each) => a.test(each) && b.test(each)),
    })),
    fc.tuple(tie('filter'), fc.boolean()).map(([{ text, test }, negates]) => ({
      text: `${negates ? 'not ' : ''}(${text})`,
      test: (user) => test(user) !== negates,
    })),
  ),
  filter: fc
    .array(fc.array(tie('term'), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 })
    .map((groups) => ({
      text: groups.map((terms) => terms.map(({ text }) => text).join(' and ')).join(' or '),
      test: (user) => groups.some((terms) => terms.every(({ test }) => test(user))),
    })),
}));
const users = fc.record(
  {
    userName: letters,
    title: letters,
    emails: fc.array(fc.record({ type: letters, value: letters }), { maxLength: 2 }),
  },
  { requiredKeys: ['userName', 'emails'] },
);

it(
  'matches as a plain reading does, and narrows to an index only what cannot match otherwise',
  () =>
    holds(
      1_000,
      fc.property(filter, users, ({ text, test }, user) => {
        fc.pre((text.match(/ (eq|co|sw|ew|ge|lt|pr)\b/g) ?? []).length <= 20);
        const parsed = parseFilter(USER, text);
        expect(matchesFilter(parsed, user)).toBe(test(user));
        const names = demandedTexts(parsed, 'userName')?.map((name) => name.toLowerCase());
        if (names && test(user)) expect(names).toContain(user.userName.toLowerCase());
      }),
    ),
  TIMEOUT,
);

const paths = fc.oneof(
  soup,
  fc.constantFrom('', ...NAMES, 'emails[type eq "work"]', 'emails[type eq "home"].value', 'urn:x:y:User:a[b eq 1].c'),
);
const values = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.dictionary(fc.constantFrom(...NAMES), fc.jsonValue({ maxDepth: 1 })),
  fc.array(fc.record({ value: letters })),
);

it(
  'patches to a valid resource or not at all, and touches nothing else',
  () =>
    holds(
      2_000,
      fc.property(
        fc.array(fc.record({ op: fc.constantFrom('add', 'Replace', 'remove'), path: paths, value: values }), {
          minLength: 1,
          maxLength: 2,
        }),
        (Operations) => {
          const [before, shared] = [structuredClone(ANN), Reflect.ownKeys(Object.prototype).length];
          const after = unlessRefused(() =>
            patched(USER, before, readOperations(USER, JSON.parse(JSON.stringify({ Operations })), 'id')),
          );
          expect([before, Reflect.ownKeys(Object.prototype).length, Object.keys(Object.prototype.toString)]).toEqual([
            ANN,
            shared,
            [],
          ]);
          if (after) expect(readResource(USER, JSON.parse(JSON.stringify(after)))).toEqual(after);
        },
      ),
    ),
  TIMEOUT,
);
