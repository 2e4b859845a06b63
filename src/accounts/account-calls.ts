import { plainAddress } from '../core/address.js';
import { failureOf } from '../core/failure.js';
import { isList, isRecord } from '../core/values.js';
import type { AuthRequest, AuthResponse } from '../identity/auth-request.js';
import type { SessionRecord } from '../stores/auth-store.js';
import type { AccountCore } from './account-core.js';
import { type Account, toAccount } from './account.js';
import { FieldErrors, invalidField } from './bodies/field-errors.js';
import { LOGIN, PASSWORD, readTexts } from './bodies/text-rules.js';
import { describeSession, type Session } from './sessions/sessions.js';
import type { LoginAnswer, TokenAnswer } from './sign-in/sign-in-answers.js';
import type { SignedIn } from './sign-in/sign-in.js';
import type { AccountExport } from './users/account-export.js';
import { BY_APPLICATION } from './users/account-hooks.js';
import { type Page, readAccountQuery } from './users/account-query.js';
import { tidyName } from './users/login-name.js';
import { existingUser, usableId, usersByIds, withHash } from './users/user-source.js';

/** The HTTP call on whose behalf the application signs someone in. */
export interface HttpCall {
  /** For the limits, the lockout's address, the session's device and the hooks. */
  request?: AuthRequest | undefined;
  /** For `accounts.cookies`. Default: on Express, the request's own. */
  response?: AuthResponse | undefined;
}

/** What `AccountsService` does. Its arguments come unchecked. It is apart from that class, which is always loaded. */
export interface AccountCalls extends Pick<
  AccountCore,
  'creation' | 'administration' | 'updates' | 'unlinking' | 'factors' | 'identities'
> {
  find(idOrLogin: unknown): Promise<Account | undefined>;
  findMany(ids: unknown): Promise<Account[]>;
  list(query: unknown): Promise<Page<Account>>;
  remove(id: unknown, options: unknown): Promise<void>;
  export(id: unknown): Promise<AccountExport>;
  setPassword(id: unknown, password: unknown): Promise<void>;
  checkPassword(id: unknown, password: unknown, call: HttpCall): Promise<boolean>;
  sessions(id: unknown): Promise<Session[]>;
  login(given: unknown, call: HttpCall): Promise<LoginAnswer>;
  refresh(token: unknown, call: HttpCall): Promise<TokenAnswer>;
  startSession(id: unknown, amr: unknown, call: HttpCall): Promise<LoginAnswer>;
}

export function accountCalls(core: AccountCore): AccountCalls {
  const { refresh } = core.settings;
  const { users, limiter, answers, creation, administration, updates, unlinking } = core;
  return {
    creation,
    administration,
    updates,
    unlinking,
    identities: core.identities,
    factors: core.factors,

    async find(idOrLogin) {
      const text = usableId(idOrLogin);
      const user = text && (await users.find(text));
      return user ? toAccount(user) : undefined;
    },

    async findMany(ids) {
      if (!isList(ids)) throw invalidField('ids', 'ids must be a list');
      return (await usersByIds(core, [...new Set(ids.map(usableId))])).flatMap((user) =>
        user ? [toAccount(user)] : [],
      );
    },
    async remove(id, options) {
      // `ids.map(remove)` gives a number here.
      const given = isRecord(options) ? options : {};
      const errors = new FieldErrors();
      errors.addUnknown(given, ['erase']);
      if (typeof (given.erase ?? false) !== 'boolean') errors.add('erase', 'erase must be true or false');
      errors.throwIfAny();
      await core.removal.remove(id, BY_APPLICATION, { erase: given.erase === true });
    },
    export: async (id) => core.exports.of(await existingUser(users, id)),
    async list(query) {
      const { items, nextCursor } = await users.list(readAccountQuery(query));
      return { items: items.map(toAccount), nextCursor };
    },

    async setPassword(id, given) {
      readTexts({ password: given }, { password: core.policy.rulesFor() });
      const user = await existingUser(users, id);
      const { password } = readTexts({ password: given }, { password: core.policy.rulesFor(user) });
      await core.policy.requireUnbreached(password);
      await core.passwordChanges.set(user.id, password, {
        context: BY_APPLICATION,
        confirm: () => existingUser(users, id),
      });
    },

    async checkPassword(id, given, { request }) {
      const { password } = readTexts({ password: given }, { password: PASSWORD });
      const user = await existingUser(users, id);
      try {
        await core.passwordCheck.confirm(
          core.passwordSource,
          (await withHash(user, users)) ?? user,
          password,
          limiter.addressOf(request),
        );
        return true;
      } catch (error) {
        if (failureOf(error).errorCode === 'credentials_invalid') return false;
        throw error;
      }
    },

    sessions: async (id) => (await core.sessions.listOf((await existingUser(users, id)).id)).map(describeSession),

    async login(given, call) {
      const { request } = call;
      const attempt = (): Promise<SignedIn> => {
        const { login, password } = readTexts(given, { login: LOGIN, password: PASSWORD });
        return core.passwordSignIn.run({ credentials: { login: tidyName(login), password }, request });
      };
      return answers.login(
        await (request ? limiter.admitAttempt('login', request, attempt) : attempt()),
        responseOf(call),
      );
    },

    async refresh(given, call) {
      const { request } = call;
      if (request) limiter.checkOrigin(request);
      const { token } = readTexts({ token: given }, { token: [] });
      const rules = {
        ...refresh,
        address: plainAddress(request?.ip),
        subjectOf: (session: SessionRecord) => core.subjects.of(session),
      };
      // The application may have read the token from the cookie, and that session must stay in cookies.
      const isOutsideCookies = request !== undefined && !core.cookies?.areIn(request);
      return answers.tokens(await core.renewal.refresh(token, rules), responseOf(call), isOutsideCookies);
    },

    async startSession(id, amr, call) {
      if (!isList(amr) || !amr.every((each) => typeof each === 'string'))
        throw invalidField('amr', 'amr must be a list of strings');
      const user = await existingUser(users, id);
      const subject = { find: () => users.findById(user.id) };
      return answers.login(
        await core.pipeline.run({ user, subject, amr, context: { ...BY_APPLICATION, request: call.request } }),
        responseOf(call),
      );
    },
  };
}

function responseOf({ request, response }: HttpCall): AuthResponse | undefined {
  return response ?? (request as { res?: AuthResponse } | undefined)?.res;
}
