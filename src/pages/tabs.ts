import type { Endpoint, ParamsOf } from '../accounts/endpoints/endpoint.js';
import type { Content } from '../core/html.js';
import type { Translate } from '../core/texts.js';
import type { Query } from './page-addresses.js';
import type { FormHandler, PageRequest } from './page-request.js';
import { links } from './view/parts.js';

/** Shows the parts of the page as tabs, of which `?tab=` chooses one. */
export async function tabs(page: PageRequest): Promise<Content> {
  const titles = new Map(page.parts.flatMap(({ slot = '', title }) => (title === undefined ? [] : [[slot, title]])));
  const [first = ''] = titles.keys();
  const current = titles.has(page.query('tab') ?? '') ? (page.query('tab') ?? '') : first;
  const all = [...titles].map(([tab, title]) => ({
    href: page.link(page.name, { tab, returnTo: page.returnTo }),
    text: page.t(title),
    isCurrent: tab === current,
  }));
  return [all.length > 1 && links(page.t('Sections'), all, 'tabs'), await page.slot(current)];
}

/** The address of the tab that is open on an organization's page, with `query` in place of what it shows now. */
export function organizationLink(page: PageRequest, query: Query = {}): string {
  return page.link('organizations', { ...idIn(page), tab: page.query('tab'), ...query });
}

/** A form that calls an endpoint for its `item`, which is the endpoint's parameter `parameter`. The address has any `id`. `notice` gets
 * the form's `label`, which is what the person knows the item by.
 */
export function onItem<E extends Endpoint>(
  endpoint: E,
  parameter: keyof ParamsOf<E> | undefined,
  notice: (t: Translate, name: string) => string,
): FormHandler {
  return async (page) => {
    const params = { ...idIn(page), ...(parameter && { [parameter]: page.value('item') ?? '' }) };
    await page.call(endpoint, undefined, params as ParamsOf<E>);
    const label = page.value('label');
    return parameter && label === undefined ? page.done('removed') : page.tell(notice(page.t, label ?? ''));
  };
}

export function wasRemoved(t: Translate, name: string): string {
  return t('{name} has been removed.', { name });
}

/** The thing that the page is about. */
export function idIn(page: PageRequest): { id: string } {
  return { id: page.query('id') ?? '' };
}
