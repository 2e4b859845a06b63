import { Injectable } from '@nestjs/common';

/** An application's table of users, as strict about the type of an id as Prisma is, and as loose about accents as MySQL. */
@Injectable()
export class ReadOnlyUsers {
  rows = [];
  failure;

  async findByLogin(login) {
    if (this.failure) throw this.failure;
    const same = (name) => name?.localeCompare(login, 'en', { sensitivity: 'base' }) === 0;
    return structuredClone(this.rows.find((row) => same(row.username) || same(row.email)) ?? null);
  }

  async findById(id) {
    if (this.failure) throw this.failure;
    if (this.rows.some((row) => typeof row.id !== typeof id)) throw new TypeError('an id of the wrong type');
    const row = this.rows.find((each) => each.id === id);
    return row && { ...row, passwordHash: undefined };
  }

  async create(user) {
    if (this.rows.some((row) => row.username && row.username === user.username)) throw new Error('unique constraint');
    const row = { id: this.rows.length + 1, ...user };
    this.rows.push(row);
    return row;
  }
}

@Injectable()
export class Users extends ReadOnlyUsers {
  async update(id, changes) {
    Object.assign(
      this.rows.find((row) => row.id === id),
      changes,
    );
  }

  async list({ search = '', limit, cursor = '0' }) {
    const found = this.rows.filter((row) => row.id > Number(cursor) && (row.username ?? '').startsWith(search));
    return { items: found.slice(0, limit), nextCursor: found.length > limit ? String(found[limit - 1].id) : undefined };
  }

  async remove(id) {
    this.rows = this.rows.filter((row) => row.id !== id);
  }
}
