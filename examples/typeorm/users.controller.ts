import { Body, Controller, Get, Param, ParseIntPipe, Post } from '@nestjs/common';
import { IsEmail, Length } from 'class-validator';
import { Owner, Register } from 'nestjs-secured';
import type { User } from './user.entity.js';
import { UsersService } from './users.service.js';

export class SignUp {
  @IsEmail() email!: string;
  @Length(1, 80) displayName!: string;
}

@Controller('users')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Post()
  @Register()
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- its class says which fields to check and keep
  signUp(@Body() body: SignUp): void {
    // @Register answers in this method's place.
  }

  @Get(':id')
  @Owner('id')
  findOne(@Param('id', ParseIntPipe) id: number): Promise<User | null> {
    return this.users.findById(id);
  }
}
