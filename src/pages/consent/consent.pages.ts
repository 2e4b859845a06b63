import { HttpException } from '@nestjs/common';
import { html } from '../../core/html.js';
import { dataReader } from '../../core/values.js';
import { detourFor } from '../detours.js';
import { FormProblem } from '../form-problem.js';
import type { Query } from '../page-addresses.js';
import type { PageRequest } from '../page-request.js';
import type { Page, View } from '../page.js';
import { form } from '../view/form.js';
import { aside, link, type Row, rows } from '../view/parts.js';

/** What the endpoints say of a client's request. */
interface AccessRequest {
  client: { name: string; logo?: string; verified: boolean; host?: string };
  scopes: string[];
  resources: string[];
  /** The host or the scheme that the answer goes to. */
  destination?: string;
}

export const consentPage: Page = {
  show: async (page) =>
    requestView(
      page,
      await page.call<AccessRequest>('consentRequest', { query: { request: page.value('request') } }),
      {},
    ),
  forms: {
    async decide(page) {
      const { url } = await page.call<{ url: string }>('decideConsent', {
        body: { request: page.value('request'), ...page.sent('decision') },
      });
      return { location: url };
    },
  },
};

export const devicePage: Page = {
  async show(page) {
    const { t } = page;
    const decided = page.query('decided');
    if (decided)
      return {
        title: decided === 'allow' ? t('The device is connected') : t('The device has no access'),
        lead: t('You can close this page.'),
        body: undefined,
      };
    const code = page.value('user_code');
    try {
      if (code !== undefined && !page.problem)
        return requestView(page, await page.call<AccessRequest>('deviceRequest', { query: { user_code: code } }), {
          user_code: code,
        });
    } catch (error) {
      if (!(error instanceof HttpException) || detourFor(page, error)) throw error;
      page.problem = new FormProblem(error, page.texts);
    }
    page.draft = { intent: 'enter', values: { user_code: code } };
    const field = { name: 'user_code', label: t('Code'), isLiteral: true };
    return {
      title: t('Connect a device'),
      lead: t('Enter the code that your device shows.'),
      body: form(page, { intent: 'enter', fields: [field], submit: t('Continue') }),
    };
  },
  forms: {
    async decide(page) {
      await page.call('decideDevice', { body: { user_code: page.value('user_code'), ...page.sent('decision') } });
      return { location: page.link('device', { decided: page.value('decision') }) };
    },
    enter: (page) => Promise.resolve({ location: page.link('device', { user_code: page.value('user_code') }) }),
  },
};

function requestView(
  page: PageRequest,
  { client, scopes, resources, destination }: AccessRequest,
  hidden: Query,
): View {
  const { t, user } = page;
  const known: Partial<Record<string, string>> = {
    openid: t('Know who you are'),
    profile: t('See your name'),
    email: t('See your email address'),
    offline_access: t('Keep this access while you are away'),
  };
  const wishes = scopes.map((scope): Row => ({
    title:
      page.texts.find(scope) ??
      (dataReader(scope)(known) as string | undefined) ??
      html`
        <code>${scope}</code>
      `,
  }));
  const buttons = html`
    <div class="actions">
      <button class="plain" name="decision" value="deny">${t('Deny')}</button>
      <button class="primary" name="decision" value="allow">${t('Allow')}</button>
    </div>
  `;
  const warnings = [
    !client.verified &&
      (client.host
        ? t('This application is described by {host}.', { host: client.host })
        : t('This application has chosen its name itself. Nobody has checked it.')),
    hidden.user_code &&
      t('Go on only if a device in front of you shows the code {code}.', { code: hidden.user_code.toUpperCase() }),
  ];
  return {
    title: t('{client} asks for access', { client: client.name }),
    lead: t('You are signed in as {name}.', { name: user?.email ?? user?.username ?? '' }),
    leadsOut: true,
    body: [
      client.logo &&
        html`
          <span class="brand"><img src="${client.logo}" alt="" /></span>
        `,
      rows(wishes),
      warnings.map(
        (text) =>
          text &&
          html`
            <p class="warning">${text}</p>
          `,
      ),
      resources.length > 0 &&
        html`
          <p class="hint">${t('For use at {resources}.', { resources: resources.join(', ') })}</p>
        `,
      form(page, { intent: 'decide', hidden, submit: buttons }),
      aside(
        destination && t('You will be sent on to {host}.', { host: destination }),
        link(page.link('login', { returnTo: page.here(), prompt: 'login' }), t('Use another account')),
      ),
    ],
  };
}
