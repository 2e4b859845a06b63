import { HttpException } from '@nestjs/common';
import type { Refusals } from '../access/refusals.js';
import { SHARED } from '../accounts/endpoints/shared.endpoints.js';
import { AuthError } from '../core/auth-error.js';
import { log } from '../core/log.js';
import { type MaybeAsync, orElse } from '../core/maybe-async.js';
import { reasonOf } from '../core/quote.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { type Anonymous, callerOf, IDENTIFICATION, type IdentifiedRequest } from '../identity/caller.js';
import { checkOrigin } from '../identity/csrf.js';
import { actingView, afterActing } from './acting.js';
import { detourFor, keepDraft, resume } from './detours.js';
import { FormProblem } from './form-problem.js';
import { isRenewable } from './navigation.js';
import { type PageDefinition, PageRequest, type Site, type FormHandler } from './page-request.js';
import { failureView, type PageResponse, toResponse } from './page-response.js';
import type { Answer } from './page.js';
import type { RepeatedForms } from './repeated-forms.js';
import { linkedToken } from './view/fields.js';
import { mainLinks } from './view/layout.js';

/** Answers the requests for pages and their forms. */
export class PageServer {
  constructor(
    private readonly site: Site,

    private readonly repeated: RepeatedForms,
    private readonly refusals: Refusals,
  ) {}

  async show(name: string, request: IdentifiedRequest): Promise<PageResponse> {
    const page = new PageRequest(name, request, this.site);
    return this.respond(page, async () => {
      const stranger = callerOf(request) ? undefined : (request[IDENTIFICATION] as Anonymous | undefined);
      if (stranger && isRenewable(stranger.error, request, this.site) && (await this.renew(page)))
        return afterActing(page) ?? { location: this.site.addresses.of(request) };
      resume(page);
      return this.view(page);
    });
  }

  submit(name: string, request: AuthRequest): Promise<PageResponse> {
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
    const isPage = Object.keys(this.site.pages).some((name) => target?.split('?')[0] === page.link(name));
    return (
      this.refuseOtherSite(page) ??
      this.respond(page, async () =>
        target?.startsWith('/') && (await this.renew(page))
          ? // A form that was filled in as another user must not be sent as the administrator.
            (afterActing(page) ?? { location: target, status: 307 })
          : { location: page.link('login', { returnTo: isPage ? target : undefined, notice: 'expired' }) },
      )
    );
  }

  private async view(page: PageRequest): Promise<Answer> {
    if (page.actsAs !== undefined) return actingView(page);
    for (const part of page.parts) {
      const answer = await part.instead?.(page);
      if (answer) return answer;
    }
    return (this.site.pages[page.name] as PageDefinition).show(page);
  }

  private async runForm(page: PageRequest): Promise<Answer> {
    const owners = [this.site.pages[page.name], ...this.site.parts.filter((part) => part.page === page.name)];
    const forms = new Map(owners.flatMap((owner) => Object.entries(owner?.forms ?? {})));
    const intent = page.value('intent') ?? [...forms.keys()][0] ?? '';
    const handler = forms.get(intent);
    page.draft = { intent, values: page.body };
    try {
      if (!handler) throw new AuthError('not_found');
      if (!owners.some((owner) => owner?.once?.includes(intent))) return await this.surrounded(page, intent, handler);
      return (await this.repeated.once(page, async () => handler(page))) ?? page.done('repeated');
    } catch (error) {
      if (!(error instanceof HttpException) || detourFor(page, error)) throw error;
      page.problem = new FormProblem(error, page.texts);
      // The answer to a POST is an error page when Back leads to it. The script prevents that, and else a redirect does.
      if (page.body._plain === undefined || !keepDraft(page)) return this.view(page);
      return { location: page.here({ token: linkedToken(page) }) };
    }
  }

  private surrounded(page: PageRequest, intent: string, handler: FormHandler): Promise<Answer> {
    const run = async (): Promise<Answer> => handler(page);
    return page.parts.find((part) => part.around !== undefined)?.around?.(page, intent, run) ?? run();
  }

  private async respond(page: PageRequest, work: () => MaybeAsync<Answer>): Promise<PageResponse> {
    const answer = await orElse(work, (error) => {
      if (error instanceof HttpException) return detourFor(page, error)?.() ?? failureView(page, error);
      log.error(`The page ${page.name} failed: ${reasonOf(error)}`, error instanceof Error ? error.stack : undefined);
      return failureView(page, new HttpException(page.t('Something went wrong on our side. Please try again.'), 500));
    });
    return toResponse(page, answer, 'isWide' in answer ? await mainLinks(page) : []);
  }

  /** Returns `false` when the session has ended. An outage is passed on, so that it does not look like that. */
  private async renew(page: PageRequest): Promise<boolean> {
    try {
      await page.call(SHARED.refresh);
      return true;
    } catch (error) {
      if (error instanceof HttpException && error.getStatus() < 500 && error.getStatus() !== 429) return false;
      throw error;
    }
  }

  // No form is taken even from `token.trustedOrigins`, which are for a front end's calls of the API.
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
