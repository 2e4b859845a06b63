import type { Content } from '../core/html.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import { isRecord } from '../core/values.js';
import type { Notice } from './page-names.js';
import type { PageRequest } from './page-request.js';
import type { FormHandler, Page, View } from './page.js';
import { links } from './view/parts.js';

/** A part of a page, chosen by `?tab=`. */
export interface Tab extends Pick<Page, 'forms' | 'once'> {
  title(page: PageRequest): string;
  isOn(page: PageRequest): boolean;
  /** Its content, or a view that takes the whole page. */
  show(page: PageRequest): Promise<Content | View>;
}

export function tabbedPage(
  heading: (page: PageRequest) => MaybeAsync<Pick<View, 'title' | 'lead' | 'leadsOut'>>,
  tabs: Readonly<Record<string, Tab>>,
): Page {
  return {
    async show(page) {
      const offered = Object.entries(tabs).filter(([, tab]) => tab.isOn(page));
      const [current, tab] = offered.find(([name]) => name === page.query('tab')) ?? offered[0] ?? [];
      const content = await tab?.show(page);
      if (isRecord(content) && 'title' in content) return content as View;
      const all = offered.map(([name, each]) => ({
        href: page.link(page.name, { tab: name }),
        text: each.title(page),
        isCurrent: name === current,
      }));
      return {
        ...(await heading(page)),
        isWide: true,
        body: [all.length > 1 && links(page.t('Sections'), all, 'tabs'), content as Content],
      };
    },
    forms: Object.assign({}, ...Object.values(tabs).map(({ forms }) => forms)) as Page['forms'],
    once: Object.values(tabs).flatMap(({ once = [] }) => once),
  };
}

/** A form that calls an endpoint for its `item`, which is the endpoint's parameter `name`. */
export function onItem(endpoint: string, name: string, notice: Notice = 'removed'): FormHandler {
  return async (page) => {
    await page.call(endpoint, { params: { id: page.query('id') ?? '', [name]: page.value('item') ?? '' } });
    return page.done(notice);
  };
}
