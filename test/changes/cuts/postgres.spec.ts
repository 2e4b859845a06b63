import { AccessMap } from 'nestjs-secured';
import { describeWith } from '../../support/services.js';
import { startCuttable } from './cutting.js';
import { RECIPES, UNCHANGING } from './recipes.js';
import { cutTests } from './suite.js';

it('has a recipe for each generated endpoint that takes more than GET', async () => {
  const routes = (await startCuttable('sqlite')).nest.get(AccessMap).routes();
  const generated = routes.filter(({ path }) => /^\/o?auth\//.test(path));
  const nameOf = ({ handler }) => handler.split('.')[1];
  const covered = [...Object.keys(RECIPES).map((name) => name.split(' ')[0]), ...UNCHANGING];
  expect(generated.filter((route) => route.method !== 'GET' && !covered.includes(nameOf(route))).map(nameOf)).toEqual(
    [],
  );
  expect(generated.map(nameOf)).toEqual(expect.arrayContaining(Object.keys(RECIPES).map((name) => name.split(' ')[0])));
});

describeWith(['postgres'], 'when PostgreSQL goes away at any statement,', () => cutTests('postgres'));
