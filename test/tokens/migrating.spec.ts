import { createSigner } from 'fast-jwt';
import { outcome, SECRET, startAccounts, startApp } from '../support/app.js';

// As the passport-jwt recipe signs: a numeric subject, and no issuer, audience or key id.
const oldToken = (key) => createSigner({ key, expiresIn: '1h' })({ sub: 7, username: 'user7' });

it("accepts the recipe's tokens under the same secret", async () => {
  const app = await startApp({
    jwt: { secret: SECRET },
    toUser: (principal) => ({ ...principal, userId: principal.id }),
  });
  expect((await app.get('/whoami', oldToken(SECRET)).expect(200)).body).toMatchObject({
    userId: '7',
    username: 'user7',
  });
});

it('accepts those of a short secret beside its own, with the same ids', async () => {
  const app = await startAccounts(true, { issuers: [{ secret: 'short', audience: false, idPrefix: '' }] });
  expect((await app.get('/whoami', oldToken('short')).expect(200)).body.id).toBe('7');
  await app.get('/whoami', (await app.signUp()).access_token).expect(200);
  expect(await outcome(app.get('/whoami', oldToken('other')))).toBe('401 signature_invalid');
});
