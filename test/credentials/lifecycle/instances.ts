import { ssoOptions, startIdp, withCustomers } from '../../support/sso.js';
import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { SignJWT } from 'jose';
import passport from 'passport';
import { PASSWORD, temporaryFolder, TestClock } from '../../support/app.js';
import { everyTransport } from '../../support/every-transport.js';
import { Postbox } from '../../support/postbox.js';
import { startGitHub } from '../../support/sign-in.js';
import { Users } from '../../support/users.js';
import { Directory, startWorld } from '../../support/world.js';

const outside = {
  issuer: 'https://outside.example.test',
  audience: 'api',
  secret: 'the outside issuer has a secret of its own',
};

export const OUTSIDE = {
  sign: (sub) =>
    new SignJWT({ sub, iss: outside.issuer, aud: outside.audience })
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime('1h')
      .sign(Buffer.from(outside.secret)),
};

class ByHeader extends passport.Strategy {
  authenticate({ headers }) {
    const [scheme, id] = headers.authorization?.split(' ') ?? [];
    return scheme === 'Vouched' ? this.success({ id }) : this.fail();
  }
}

@Injectable()
class Vouched extends PassportStrategy(ByHeader, 'vouched') {
  validate() {}
}

/** Two instances of one application that has every feature and every transport. */
export async function startInstances({ accounts, ...options } = {}) {
  const { entry, stepsAt } = await startGitHub({ register: false });
  const [clock, mailer, store] = [new TestClock(), new Postbox(), `sqlite:${temporaryFolder()}/auth.db`];
  const shared = [Users, Directory].map((Class) => ({ provide: Class, useValue: new Class() }));
  const [sso, idp] = [ssoOptions(), await startIdp()];
  let people = 0;

  async function start() {
    const { setup, at } = await everyTransport();
    const app = await startWorld(
      {
        accounts: { mailer, mfa: { required: ['STAFF'] }, ...accounts },
        ...{ store, signIn: { github: entry }, issuers: [{ ...outside, idPrefix: '' }], strategies: ['vouched'] },
        ...sso.options,
        ...options,
      },
      { ...setup, clock, providers: [...setup.providers, ...shared, Vouched] },
    );
    /** A session as of now, with whatever proof the account needs. */
    const signIn = (user) => app.sessionOf(user, { amr: ['pwd', 'otp', 'mfa'] });
    const newAddress = () => `person${++people}@company${people}.test`;
    const someone = async (more) =>
      signIn(await app.accounts.create({ email: newAddress(), emailVerified: true, password: PASSWORD, ...more }));
    const confirmAgain = async (id) =>
      (await someone({ roles: ['ADMIN'] })).call(`PATCH /auth/admin/users/${id}`, { emailVerified: true }).expect(200);
    return { ...withCustomers(stepsAt(app), sso.records, idp), ...at(app), signIn, someone, newAddress, confirmAgain };
  }
  return [await start(), await start()];
}
