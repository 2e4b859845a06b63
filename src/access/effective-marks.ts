import type { Type } from '@nestjs/common';
import type { Problems } from '../core/problems.js';
import type { Handler } from './handler.js';
import { classMarks, type Mark, methodMarks, type PublicMark } from './marks.js';

export interface PlacedMark {
  readonly mark: Exclude<Mark, PublicMark>;
  /** The class or method that it was written on. */
  readonly place: string;
}

export interface EffectiveMarks {
  readonly restrictions: readonly PlacedMark[];
  /** The `@Public()` that covers the handler. Any restriction beats it. */
  readonly opening: { readonly mark: PublicMark; readonly place: string; readonly onMethod: boolean } | undefined;
}

/** The marks that the `controllers` option gives to classes. */
export type ConfiguredMarks = ReadonlyMap<unknown, Mark>;

/**
 * Combines what is written on a handler, its class and their ancestors.
 * Restrictions pass down to subclasses and overrides. An opening never covers code written further down.
 */
export function effectiveMarks(
  { type, method }: Pick<Handler, 'type' | 'method'>,
  configured: ConfiguredMarks,
  problems: Problems,
): EffectiveMarks {
  const lineage = lineageOf(type);
  const declaring = lineage.findLastIndex((each) => Object.hasOwn(each.prototype as object, method));
  let ofClasses: PlacedMark[] = [];
  let ofMethods: PlacedMark[] = [];
  let opening: EffectiveMarks['opening'];

  for (const [level, each] of lineage.entries()) {
    const extra = configured.get(each);
    const onClass = split([...classMarks(each), ...(extra ? [extra] : [])], each.name, problems);
    if (onClass.opening && (declaring === -1 || level <= declaring)) ofClasses = [];
    if (onClass.opening && level >= declaring) opening ??= { ...onClass.opening, onMethod: false };
    ofClasses.push(...onClass.restrictions);

    const [marks, place] = [methodMarks(each.prototype as object, method), `${each.name}.${method}`];
    const implied = marks.find((mark): mark is PublicMark => mark.kind === 'public' && mark.yields === true);
    if (implied && level === declaring) opening ??= { mark: implied, place, onMethod: false };
    const onMethod = split(
      marks.filter((mark) => mark !== implied),
      place,
      problems,
    );
    if (onMethod.opening && level === declaring) {
      [ofClasses, ofMethods] = [[], []];
      opening = { ...onMethod.opening, onMethod: true };
    }
    ofMethods.push(...onMethod.restrictions);
  }
  return { restrictions: [...ofClasses, ...ofMethods], opening };
}

/** From the oldest base class to `type`. */
function lineageOf(type: Type): Type[] {
  const base = Object.getPrototypeOf(type) as Type | null;
  return base?.prototype ? [...lineageOf(base), type] : [type];
}

const DECORATORS = { secured: '@Secured', owner: '@Owner', 'match-claim': '@MatchClaim' };

export function decoratorOf(mark: PlacedMark['mark']): string {
  return DECORATORS[mark.kind];
}

function split(
  marks: readonly Mark[],
  place: string,
  problems: Problems,
): { restrictions: PlacedMark[]; opening: { mark: PublicMark; place: string } | undefined } {
  const opening = marks.find((mark) => mark.kind === 'public');
  const restrictions = marks.filter((mark) => mark.kind !== 'public').map((mark) => ({ mark, place }));
  if (opening && restrictions[0]) {
    problems.add(place, `@Public() and ${decoratorOf(restrictions[0].mark)} contradict each other. Remove one.`);
  }
  return { restrictions, opening: opening && { mark: opening, place } };
}
