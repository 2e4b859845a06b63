import { Injectable, NotFoundException } from '@nestjs/common';
import { AccountsService, type Account, type AccountHooks } from 'nestjs-secured';
import { Database } from './database.js';

interface Details {
  bio: string | null;
  image: string | null;
}

/** Each account has a row here, which the hooks make and delete with it. */
@Injectable()
export class ProfilesService implements AccountHooks {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsService,
  ) {}

  afterRegister({ id }: Account): void {
    this.database.run('insert into profiles (id) values (?)', id);
  }

  afterRemove({ id }: Account): void {
    this.database.run('delete from profiles where id = ?', id);
  }

  /** `find` takes an email too, which must not lead a stranger to its owner. */
  async idOf(username: string): Promise<string | undefined> {
    const account = await this.accounts.find(username);
    return account?.username?.toLowerCase() === username.toLowerCase() ? account.id : undefined;
  }

  async existing(username: string): Promise<string> {
    const id = await this.idOf(username);
    if (id === undefined) throw new NotFoundException({ errors: { profile: ['not found'] } });
    return id;
  }

  detailsOf(id: string): Details {
    return (
      this.database.all<Details>('select bio, image from profiles where id = ?', id)[0] ?? { bio: null, image: null }
    );
  }

  async describe(id: string, viewer: string | undefined): Promise<object> {
    const follows = this.database.all('select 1 from follows where follower = ? and followed = ?', viewer ?? '', id);
    return { username: (await this.accounts.find(id))?.username, ...this.detailsOf(id), following: follows.length > 0 };
  }

  update(id: string, changes: Partial<Details>): void {
    const now = this.detailsOf(id);
    const { bio = now.bio, image = now.image } = changes;
    this.database.run("update profiles set bio = nullif(?, ''), image = nullif(?, '') where id = ?", bio, image, id);
  }

  setFollowing(follower: string, followed: string, follows: boolean): void {
    const sql = follows
      ? 'insert or ignore into follows values (?, ?)'
      : 'delete from follows where follower = ? and followed = ?';
    this.database.run(sql, follower, followed);
  }
}
