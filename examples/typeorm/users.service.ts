import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { NewUserRecord, UserChanges, UserProvider } from 'nestjs-secured';
import type { Repository } from 'typeorm';
import { User } from './user.entity.js';

@Injectable()
export class UsersService implements UserProvider<number> {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}

  findByLogin(login: string): Promise<User | null> {
    return this.users
      .createQueryBuilder('user')
      .addSelect('user.passwordHash')
      .where({ email: login.toLowerCase() })
      .getOne();
  }

  findById(id: number): Promise<User | null> {
    return this.users.findOneBy({ id });
  }

  create(user: NewUserRecord): Promise<User> {
    return this.users.save(this.users.create({ ...user, email: user.email?.toLowerCase() }));
  }

  async update(id: number, changes: UserChanges): Promise<void> {
    await this.users.update(id, changes);
  }

  async remove(id: number): Promise<void> {
    await this.users.delete(id);
  }
}
