import { type Content, html } from '../../core/html.js';
import type { PageRequest } from '../page-request.js';
import type { Field } from './field.js';
import { copyable, rows } from './parts.js';

/** Where an administrator does something in another product. Its own words are not translated. */
export interface Guide {
  readonly product: string;
  /** The way through its menus. */
  readonly place: string;
  /** What we call each value, and what it does. */
  readonly fields: readonly (readonly [ours: string, theirs: string])[];
}

/** Each is folded away under its product's name. */
export function guides({ t }: PageRequest, all: readonly Guide[]): Content {
  return all.map(
    ({ product, place, fields }) => html`
      <details>
        <summary class="button plain">${t('How to do it in {product}', { product })}</summary>
        ${rows([{ title: t('Where'), facts: [place] }, ...fields.map(([title, theirs]) => ({ title, facts: [theirs] }))])}
      </details>
    `,
  );
}

/** A value that is to be copied to another product. */
export function valueToCopy(page: PageRequest, label: string, value: string): Content {
  return [
    html`
      <b>${label}</b>
    `,
    copyable(page, value),
  ];
}

export function roleChoice(
  { texts }: PageRequest,
  name: string,
  label: string,
  roles: readonly string[],
  value: string | undefined,
): Field {
  return { name, label, type: 'select', value, choices: roles.map((role) => [role, texts.label(role)]) };
}
