import { Body, Controller, Get, HttpCode, Post, Put, Req } from '@nestjs/common';
import { AccountsService, CurrentUser, Jwt, Public, RateLimit, type AuthRequest } from 'nestjs-secured';
import { LoginBody, RegisterBody, UserBody } from './bodies.js';
import { ProfilesService } from './profiles.service.js';

@Controller()
export class UsersController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly profiles: ProfilesService,
  ) {}

  @Public() @RateLimit({ requests: 60 }) @Post('users') async register(
    @Body() { user }: RegisterBody,
    @Req() request: AuthRequest,
  ): Promise<object> {
    const { id } = await this.accounts.create({ username: user.username, email: user.email, password: user.password });
    return this.show(id, (await this.accounts.startSession(id, { request, amr: ['pwd'] })).access_token);
  }

  @Public() @Post('users/login') @HttpCode(200) async login(
    @Body() { user }: LoginBody,
    @Req() request: AuthRequest,
  ): Promise<object> {
    const answer = await this.accounts.login({ login: user.email, password: user.password, request });
    return this.show(answer.user.id, answer.access_token);
  }

  @Get('user') async show(@CurrentUser('id') id: string, @Jwt() token: string | undefined): Promise<object> {
    const { email, username } = (await this.accounts.find(id)) ?? {};
    return { user: { email, token, username, ...this.profiles.detailsOf(id) } };
  }

  @Put('user') async update(
    @CurrentUser('id') id: string,
    @Jwt() token: string,
    @Body() { user }: UserBody,
  ): Promise<object> {
    await this.accounts.update(id, { username: user.username, email: user.email });
    this.profiles.update(id, user);
    if (user.password === undefined) return this.show(id, token);
    // A new password ends every session, this one too.
    await this.accounts.setPassword(id, user.password);
    return this.show(id, (await this.accounts.startSession(id)).access_token);
  }
}
