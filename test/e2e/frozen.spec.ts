import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { AccountsService } from '../../src/index.js';
import { outcome, SECRET, startAccounts } from '../support/app.js';
import { startProcess } from '../support/processes.js';
import { describeWith, throwawayDatabase } from '../support/services.js';

// On a server, whose answer takes longer than the waiting request.
describeWith(['postgres'], 'an instance', () => {
  it('admits no token that was revoked while it was frozen', async () => {
    const store = (await throwawayDatabase('postgres')).url;
    const app = await startAccounts(true, { store });
    const { access_token } = await app.signUp();
    const frozen = await startProcess({ accounts: true, store, jwt: { secret: SECRET } });
    const agent = new Agent({ keepAlive: true });
    const me = () => outcome(frozen.http.get('/auth/me').auth(access_token, { type: 'bearer' }).agent(agent));
    expect(await me()).toBe(200);

    frozen.signal('SIGSTOP');
    await app.post('/auth/logout', {}, access_token).expect(204);
    const waiting = me();
    await sleep(1_200);
    frozen.signal('SIGCONT');
    expect(await waiting).toBe('401 token_revoked');
    agent.destroy();
  });

  it('admits no token that was revoked during its slow boot', async () => {
    const store = (await throwawayDatabase('postgres')).url;
    const app = await startAccounts(true, { store });
    const { access_token } = await app.signUp();
    const slow = {
      provide: 'slow',
      // With this provider made, the module has read the revocations.
      inject: [AccountsService],
      async useFactory() {
        await app.post('/auth/logout', {}, access_token).expect(204);
        return sleep(1_200, 'made');
      },
    };
    const booted = await startAccounts(true, { store }, { providers: [slow] });
    expect(await outcome(booted.get('/auth/me', access_token))).toBe('401 token_revoked');
  });
});
