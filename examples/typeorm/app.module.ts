import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from 'nestjs-secured';
import { User } from './user.entity.js';
import { UsersController } from './users.controller.js';
import { UsersService } from './users.service.js';

const url = process.env.DATABASE_URL ?? 'postgres://postgres@127.0.0.1:5432/test';

@Module({
  imports: [
    // synchronize creates the example's table. A real application has migrations for that.
    TypeOrmModule.forRoot({ type: 'postgres', url, entities: [User], synchronize: true }),
    TypeOrmModule.forFeature([User]),
    AuthModule.forRoot({
      store: url,
      ...(process.env.REDIS_URL && { redis: process.env.REDIS_URL }),
      accounts: { users: UsersService, endpoints: { register: false } },
    }),
  ],
  controllers: [UsersController],
  providers: [UsersService],
})
export class AppModule {}
