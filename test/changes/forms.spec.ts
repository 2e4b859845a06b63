import { breakableDatabase } from '../support/breaker.js';
import { agentAt, startSite } from '../support/pages.js';
import { describeWith } from '../support/services.js';

describeWith(['postgres'], 'a form that has met an outage at any statement', () => {
  it('does its work once when it is sent again, and not a third time', async () => {
    const { store, breaker, query } = await breakableDatabase('postgres');
    const site = await startSite(() => ({ store, organizations: true }));
    const agent = agentAt(site);
    await site.person();
    await agent.signIn();
    const outcomes = new Set();
    async function sendTwice(when, isRun) {
      const name = `Team ${when} ${isRun}`;
      const send = () =>
        agent.send(`${site.ui}/organizations`, { body: { intent: 'create', name, _form: name.padEnd(20, '.') } });
      breaker.arm(when, isRun);
      const first = await send();
      breaker.mend();
      const second = await send();
      outcomes.add(
        `${first.status} ${second.location?.searchParams.get('notice') === 'repeated' ? 'repeated' : second.status}`,
      );
      expect([
        name,
        second.status,
        (await query(`select id from auth_organizations where name = '${name}'`)).length,
      ]).toEqual([name, 303, 1]);
    }
    await sendTwice('commit', true);
    for (let number = 1; breaker.cutAt !== undefined; number++) await sendTwice(number, false);
    // The last is for a commit whose answer was lost.
    expect([...outcomes].sort()).toEqual(['303 303', '503 303', '503 repeated']);
  });
});
