import { Controller, Get, Module } from '@nestjs/common';
import { AuthModule, CurrentUser, type Principal, Secured } from 'nestjs-secured';

@Controller()
class ApiController {
  @Get('profile') profile(@CurrentUser() user: Principal) {
    return { username: user.username };
  }

  @Secured('ADMIN') @Get('admin') admin() {}
}

@Module({ imports: [AuthModule.forRoot({ accounts: true, store: 'sqlite::memory:' })], controllers: [ApiController] })
export class AppModule {}
