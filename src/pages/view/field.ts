import type { Content } from '../../core/html.js';

/** A field of a form. */
export interface Field {
  /** As the API has it. */
  readonly name: string;
  readonly label: string;
  /** Default: `text`. `checkboxes` has one box for each of `choices`. */
  readonly type?:
    | 'text'
    | 'email'
    | 'password'
    | 'number'
    | 'search'
    | 'date'
    | 'checkbox'
    | 'checkboxes'
    | 'select'
    | 'textarea';
  readonly autocomplete?: string | undefined;
  readonly value?: unknown;
  readonly choices?: readonly (readonly [value: string, label: string])[] | undefined;
  readonly isOptional?: boolean;
  /** @internal The browser lets it be sent blank, although it is not marked as optional. */
  readonly mayBeBlank?: boolean;
  /** @internal For a `textarea`: the label of a button that fills it from a file. */
  readonly upload?: string;
  readonly hint?: Content;
  /** For a field in a row, whose purpose the row shows. */
  readonly hidesLabel?: boolean;
  /** Whether it takes a name or a code, which a phone must not correct. */
  readonly isLiteral?: boolean;
  readonly isNumeric?: boolean;
}
