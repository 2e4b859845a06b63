/** Markup that is safe as it is. */
export class Html {
  constructor(readonly markup: string) {}
}

/** Text is escaped. `false` and nothing leave no trace. */
export type Content = Html | string | number | false | null | undefined | readonly Content[];

const compacted = new WeakMap<TemplateStringsArray, string[]>();

/**
 * A template in which every value is text, unless it comes from another such template. Attributes need double quotes.
 */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  const parts = compacted.get(template) ?? template.map((part) => part.replace(/\s*\n\s*/g, ' '));
  compacted.set(template, parts);
  return new Html(parts.map((part, index) => part + toMarkup(values[index])).join(''));
}

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** `true` gives the bare name, and `false` or nothing leaves the attribute out. */
export function attributes(all: Attributes): Html {
  const given = Object.entries(all).filter(([, value]) => value !== undefined && value !== false);
  return new Html(
    given.map(([name, value]) => (value === true ? name : `${name}="${escapeHtml(String(value))}"`)).join(' '),
  );
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === false || content === null || content === undefined) return '';
  return Array.isArray(content) ? content.map(toMarkup).join('') : escapeHtml((content as string | number).toString());
}
