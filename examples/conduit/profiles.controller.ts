import { Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { CurrentUser, Public } from 'nestjs-secured';
import { ProfilesService } from './profiles.service.js';

@Controller('profiles/:username')
export class ProfilesController {
  constructor(private readonly profiles: ProfilesService) {}

  @Public() @Get() async show(
    @Param('username') username: string,
    @CurrentUser('id') viewer?: string,
  ): Promise<object> {
    return { profile: await this.profiles.describe(await this.profiles.existing(username), viewer) };
  }

  @Post('follow') @HttpCode(200) async follow(
    @Param('username') username: string,
    @CurrentUser('id') id: string,
  ): Promise<object> {
    this.profiles.setFollowing(id, await this.profiles.existing(username), true);
    return this.show(username, id);
  }

  @Delete('follow') async unfollow(
    @Param('username') username: string,
    @CurrentUser('id') id: string,
  ): Promise<object> {
    this.profiles.setFollowing(id, await this.profiles.existing(username), false);
    return this.show(username, id);
  }
}
