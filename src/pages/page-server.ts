import { HttpException } from '@nestjs/common';
import type { Refusals } from '../access/refusals.js';
import { AuthError } from '../core/auth-error.js';
import { log } from '../core/log.js';
import { type MaybeAsync, orElse } from '../core/maybe-async.js';
import { reasonOf } from '../core/quote.js';
import { isRecord } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { type Anonymous, callerOf, IDENTIFICATION, type IdentifiedRequest } from '../identity/caller.js';
import { checkOrigin } from '../identity/csrf.js';
import { detourFor } from './detours.js';
import { FormProblem } from './form-problem.js';
import { isRenewable } from './navigation.js';
import type { PageName } from './page-names.js';
import { PageRequest, type Site } from './page-request.js';
import { failureView, type PageResponse, toResponse } from './page-response.js';
import type { Answer, Page } from './page.js';
import type { RepeatedForms } from './repeated-forms.js';
import { mainLinks } from './view/layout.js';

/** Answers the requests for pages and their forms. */
export class PageServer {
  constructor(
    private readonly site: Site,
    private readonly pages: Readonly<Record<PageName, Page>>,
    private readonly repeated: RepeatedForms,
    private readonly refusals: Refusals,
  ) {}

  async show(name: PageName, request: IdentifiedRequest): Promise<PageResponse> {
    const page = new PageRequest(name, request, this.site);
    return this.respond(page, async () => {
      const stranger = callerOf(request) ? undefined : (request[IDENTIFICATION] as Anonymous | undefined);
      if (stranger && isRenewable(stranger.error, request, this.site) && (await this.renew(page)))
        return { location: this.site.addresses.of(request) };
      const { intent, values, page: place, user } = page.kept.get('draft') ?? {};
      if (place === name && user === page.userMark && typeof intent === 'string' && isRecord(values)) {
        page.draft = { intent, values };
        page.kept.clear('draft');
      }
      return this.pages[name].show(page);
    });
  }

  submit(name: PageName, request: AuthRequest): Promise<PageResponse> {
    const page = new PageRequest(name, request, this.site);
    return (
      this.refuseOtherSite(page) ??
      ((page.body._user ?? page.userMark) === page.userMark || !page.user
        ? this.repeated.share(page, () => this.respond(page, () => this.runForm(page)))
        : this.respond(page, () => page.done('switched')))
    );
  }

  /** For a form whose access cookie has expired. The browser sends it on to where it was going. */
  resubmit(request: AuthRequest): Promise<PageResponse> {
    const page = new PageRequest('login', request, this.site);
    const target = page.query('returnTo')?.startsWith('/')
      ? this.site.addresses.allowed(page.query('returnTo'))
      : undefined;
    const isPage = Object.keys(this.pages).some((name) => target?.split('?')[0] === page.link(name as PageName));
    return (
      this.refuseOtherSite(page) ??
      this.respond(page, async () =>
        target?.startsWith('/') && (await this.renew(page))
          ? { location: target, status: 307 }
          : { location: page.link('login', { returnTo: isPage ? target : undefined, notice: 'expired' }) },
      )
    );
  }

  private async runForm(page: PageRequest): Promise<Answer> {
    const own = this.pages[page.name];
    const intent = page.value('intent') ?? Object.keys(own.forms)[0] ?? '';
    const handler = Object.hasOwn(own.forms, intent) ? own.forms[intent] : undefined;
    page.draft = { intent, values: page.body };
    try {
      if (!handler) throw new AuthError('not_found');
      if (!own.once?.includes(intent)) return await handler(page);
      return (await this.repeated.once(page, () => handler(page))) ?? page.done('repeated');
    } catch (error) {
      if (!(error instanceof HttpException) || detourFor(page, error)) throw error;
      page.problem = new FormProblem(error, page.texts);
      return own.show(page);
    }
  }

  private async respond(page: PageRequest, work: () => MaybeAsync<Answer>): Promise<PageResponse> {
    const answer = await orElse(work, (error) => {
      if (error instanceof HttpException) return detourFor(page, error)?.() ?? failureView(page, error);
      log.error(`The page ${page.name} failed: ${reasonOf(error)}`, error instanceof Error ? error.stack : undefined);
      return failureView(page, new HttpException(page.t('Something went wrong on our side. Please try again.'), 500));
    });
    return toResponse(page, answer, 'isWide' in answer ? await mainLinks(page) : []);
  }

  /** `false` when the session has ended. An outage is passed on, so that it does not look like that. */
  private async renew(page: PageRequest): Promise<boolean> {
    try {
      await page.call('refresh');
      return true;
    } catch (error) {
      if (error instanceof HttpException && error.getStatus() < 500 && error.getStatus() !== 429) return false;
      throw error;
    }
  }

  // Not even from `token.trustedOrigins`, which are for a front end's calls of the API.
  private refuseOtherSite(page: PageRequest): Promise<PageResponse> | undefined {
    const { url } = this.site.settings;
    try {
      checkOrigin(page.request, url === undefined ? [] : [new URL(url).origin]);
      return undefined;
    } catch (error) {
      this.refusals.report(error, `the page ${page.name}`, page.request);
      return this.respond(page, () => failureView(page, error as AuthError));
    }
  }
}
