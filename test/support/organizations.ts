import { Body, Controller, Delete, Get, Injectable, Post, Put, Sse } from '@nestjs/common';
import {
  AccountsService,
  Audit,
  CurrentMembership,
  CurrentUser,
  Member,
  OrganizationsService,
  Owned,
  Secured,
} from 'nestjs-secured';
import { NEVER, startWith } from 'rxjs';
import { outcome, startAccounts } from './app.js';
import { Users } from './users.js';

@Injectable()
export class Projects {
  rows = {};
  findOne(id) {
    return this.rows[id];
  }
}

@Controller()
export class Saas {
  @Get('whoami') whoami(@CurrentUser() user) {
    return user;
  }
  @Secured('STAFF') @Get('staff') staff() {}
  @Secured({ scopes: 'read' }) @Get('read') read() {}
  @Secured({ scopes: 'read', roles: 'STAFF' }) @Get('staff/read') staffRead() {}
  @Audit({ includeRequest: true }) @Post('notes') note(@Body() body) {
    return body;
  }
  @Secured('STAFF') @Sse('staff/events') staffEvents() {
    return NEVER.pipe(startWith({ data: 'open' }));
  }
  @Member('orgId') @Get('orgs/:orgId') show(@CurrentMembership() membership) {
    return membership;
  }
  @Member('orgId', 'admin') @Delete('orgs/:orgId') clear() {}
  @Member('orgId')
  @Audit({ action: 'report.run', includeRequest: true, dataExtractor: ({ body }) => ({ title: body?.title }) })
  @Post('orgs/:orgId/reports')
  report() {}
  @Member('orgId') @Post('projects') create(@Body() body) {
    return body;
  }
  @Member({ header: 'X-Org', adminBypass: true }) @Get('by-header') byHeader() {}
  @Member({ entity: Projects, entityField: 'orgId' }) @Put('projects/:id') save(@Owned() project) {
    return project;
  }
  @Member('orgId') @Sse('orgs/:orgId/events') events() {
    return NEVER.pipe(startWith({ data: 'open' }));
  }
}

/** An application with organizations and keys. `person` makes an account and signs it in. */
export async function startSaas(accounts = {}, options = {}, setup = {}) {
  const all = { organizations: true, apiKeys: { scopes: ['read', 'write'] }, ...options };
  const app = await startAccounts({ rateLimit: false, ...accounts }, all, {
    controllers: [Saas],
    ...setup,
    providers: [Projects, Users, ...(setup.providers ?? [])],
  });
  const [service, organizations] = [app.nest.get(AccountsService), app.nest.get(OrganizationsService)];
  const as = (token) => {
    const call = (line, body) => app.call(line.split(' ')[0].toLowerCase(), line.split(' ')[1], token).send(body);
    return { token, call, tries: (line, body) => outcome(call(line, body)) };
  };
  async function person(name, roles) {
    const { id, email } = await service.create({ username: name, email: `${name}@example.test`, roles });
    return { id, email, ...as((await service.startSession(id)).access_token) };
  }
  /** An organization with one person in each role, and one outside. */
  async function team() {
    const [owner, admin, member, outsider] = [
      await person('owner'),
      await person('admin'),
      await person('member'),
      await person('outsider'),
    ];
    const { id } = (await owner.call('POST /auth/organizations', { name: 'Team' }).expect(201)).body;
    await organizations.addMember(id, admin.id, 'admin');
    await organizations.addMember(id, member.id);
    const other = (await outsider.call('POST /auth/organizations', { name: 'Team' }).expect(201)).body.id;
    return { id, other, path: `/auth/organizations/${id}`, owner, admin, member, outsider };
  }
  const stream = (path, token) => fetch(app.url + path, { headers: { authorization: `Bearer ${token}` } });
  return { ...app, as, person, team, stream, accounts: service, organizations };
}
