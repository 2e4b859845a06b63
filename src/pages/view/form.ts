import { attributes, type Attributes, html, type Html } from '../../core/html.js';
import { asList, scalarText } from '../../core/values.js';
import type { Query } from '../page-addresses.js';
import type { PageRequest } from '../page-request.js';
import { captchaWidget } from './captcha.js';
import type { Field } from './field.js';

export type Tone = 'primary' | 'plain' | 'danger';

export interface Form {
  /** It is undefined for a form that only asks for a page, as a search does. */
  readonly intent?: string;
  readonly fields?: readonly (Field | false | undefined)[];
  readonly hidden?: Query;
  /** The button's text, or several buttons. */
  readonly submit: string | Html;
  readonly tone?: Tone;
  /** Fields and button side by side. */
  readonly isInline?: boolean;
  /** @internal It has the widget of `accounts.captcha`. */
  readonly hasCaptcha?: boolean;
  /** @internal The script asks the browser for a passkey first, with the options that this intent gives. */
  readonly passkey?: { readonly does: 'get' | 'create'; readonly options: string; readonly autofills?: boolean };
}

/** After a refusal, it has the messages beside their fields and what was typed in them, except passwords. */
export function form(page: PageRequest, given: Form): Html {
  const { intent, hidden = {}, submit, tone = 'primary', passkey, isInline } = given;
  const fields = given.fields?.filter((field) => field !== false && field !== undefined) ?? [];
  const draft = isDrafted(page, intent, hidden.item) ? page.draft?.values : undefined;
  const isResumed = draft !== undefined && page.isResumed;
  if (isResumed) page.isResumed = false;
  if (draft) page.problem?.assignAmong(fields.map(({ name }) => name));
  const errors = fields.map(({ name, label }) => draft && page.problem?.take(name, label));
  const inputs = fields.map((field, index) =>
    labelled(
      page,
      draft ? { ...field, value: draft[field.name] } : field,
      errors[index],
      errors.findIndex(Boolean) === index,
    ),
  );
  const carried = intent === undefined ? hidden : { intent, ...hidden, _form: page.formId, _user: page.userMark };
  const own = attributes({
    ...(intent === undefined ? { action: page.link(page.name) } : { method: 'post', action: page.here() }),
    class: isInline && 'inline',
    ...(passkey && {
      'data-passkey': passkey.does,
      'data-options': passkey.options,
      'data-autofill': passkey.autofills,
      'data-failure': page.t('The passkey was not used. Please try again.'),
      hidden: true,
    }),
  });
  return html`
    <form ${own}>
      ${Object.entries(carried).map(
        ([name, value]) =>
          value !== undefined &&
          html`
            <input type="hidden" name="${name}" value="${value}" />
          `,
      )}
      ${
        intent !== undefined &&
        html`
          <noscript><input type="hidden" name="_plain" /></noscript>
        `
      }
      ${isResumed && resumedNotice(page)} ${inputs} ${given.hasCaptcha && captchaWidget(page)}
      ${
        typeof submit === 'string'
          ? html`
              <button ${attributes({ class: tone, autofocus: isResumed })}>${submit}</button>
            `
          : submit
      }
    </form>
  `;
}

/** Whether this is the form that has come back. The rows of a list have the same form, each with its own `item`. */
export function isDrafted(page: PageRequest, intent: string | undefined, item: string | undefined): boolean {
  const { draft } = page;
  return draft !== undefined && draft.intent === intent && draft.values.item === item;
}

export function resumedNotice({ t }: PageRequest): Html {
  return html`
    <p class="notice" role="status">${t('Thank you. Nothing has been changed yet: please do it once more.')}</p>
  `;
}

/** A form that is only a button, for one `item` of a list. */
export function itemButton(
  page: PageRequest,
  intent: string,
  item: string | undefined,
  submit: string,
  tone: Tone = 'plain',
): Html {
  return form(page, { intent, hidden: { item }, submit, tone, isInline: true });
}

function labelled(page: PageRequest, field: Field, error: string | undefined, isFirstError: boolean): Html {
  const { name, label, type = 'text', value, choices = [], isOptional, hint } = field;
  const id = page.newId(name);
  const notes = [
    error !== undefined &&
      html`
        <p class="error" id="${id}-error" role="alert">${error}</p>
      `,
    hint &&
      html`
        <p class="hint" id="${id}-hint">${hint}</p>
      `,
  ];
  const shared = {
    id,
    name,
    autofocus: isFirstError,
    'aria-invalid': error !== undefined && 'true',
    'aria-describedby':
      [error !== undefined && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(' ') || undefined,
  };
  if (type === 'checkboxes') {
    const boxes = choices.map(
      ([each, text]) => html`
        <label class="check">
          <input ${attributes({ type: 'checkbox', name, value: each, checked: asList(value).includes(each) })} />
          ${text}
        </label>
      `,
    );
    return html`
      <fieldset>
        <legend>${label}</legend>
        ${boxes}${notes}
      </fieldset>
    `;
  }
  if (type === 'checkbox')
    return html`
      <div>
        <label class="check">
          <input ${attributes({ ...shared, type, value: 'true', checked: Boolean(value) })} />
          ${label}
        </label>
        ${notes}
      </div>
    `;
  const area = html`
    <textarea ${attributes({ ...shared, rows: 4, spellcheck: 'false', required: !isOptional && !field.mayBeBlank })}>
${scalarText(value)}</textarea>
    ${
      field.upload !== undefined &&
      html`
        <input type="file" aria-label="${field.upload}" data-fills="${id}" hidden />
      `
    }
  `;
  const control =
    type === 'textarea'
      ? area
      : type === 'select'
        ? html`
            <select ${attributes(shared)}>
              ${choices.map(
                ([each, text]) => html`
                  <option ${attributes({ value: each, selected: each === value })}>${text}</option>
                `,
              )}
            </select>
          `
        : html`
            <input ${attributes({ ...shared, ...inputAttributes(field) })} />
          `;
  const mark =
    isOptional &&
    !['search', 'select', 'date'].includes(type) &&
    html`
      <small>${page.t('optional')}</small>
    `;
  return html`
    <div class="field ${type}">
      <label ${attributes({ for: id, class: field.hidesLabel && 'unseen' })}>${label}${mark}</label>
      ${control}${notes}
    </div>
  `;
}

function inputAttributes({
  type = 'text',
  value,
  autocomplete = 'off',
  isOptional,
  mayBeBlank,
  isLiteral,
  isNumeric,
}: Field): Attributes {
  const isShown =
    type !== 'password' && autocomplete !== 'one-time-code' && (typeof value === 'string' || typeof value === 'number');
  return {
    // Browsers refuse addresses under `type="email"` that the API takes, and rewrite international domains.
    ...(type === 'email' ? { type: 'text', inputmode: 'email' } : { type, inputmode: isNumeric && 'numeric' }),
    autocomplete,
    value: isShown && value,
    required: !isOptional && !mayBeBlank,
    step: type === 'number' && 'any',
    ...((isLiteral ?? type === 'email') && { autocapitalize: 'none', spellcheck: 'false' }),
  };
}
