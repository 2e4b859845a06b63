import type { Type } from '@nestjs/common';
import type { Problems } from '../../core/problems.js';
import type { ProviderFinder } from '../../nest/provider-finder.js';
import { OwnUsers, type UserBinding } from './own-users.js';
import { type UserFields, USUAL_FIELDS } from './user-fields.js';

/** A provider of users, and the methods that it must have. */
export interface UserService {
  readonly type: Type;
  readonly find?: string;
  readonly findById?: 'findById';
  readonly exists?: string;
  readonly create?: string;
  readonly update?: string | undefined;
}

/** Connects to the application's providers of users, and checks them once they exist. */
export class UserBinder {
  private readonly bound: { place: string; users: OwnUsers }[] = [];

  constructor(private readonly providers: ProviderFinder) {}

  bind(place: string, service: UserService, fields = USUAL_FIELDS): OwnUsers {
    const users = new OwnUsers(service.type, () => this.bindingOf(service, fields));
    this.bound.push({ place, users });
    return users;
  }

  /** Whether all are as they should be. */
  inspect(problems: Problems): boolean {
    return this.bound.map(({ place, users }) => problems.attempt(place, () => users.binding)).every(Boolean);
  }

  private bindingOf({ type, ...stated }: UserService, fields: UserFields): UserBinding {
    const { providers } = this;
    // Any other service's update() may take other arguments, or hash the password once more.
    const isUserProvider = providers.has(type, ['findByLogin', 'findById', 'update']);
    const {
      find = 'findByLogin',
      exists = find,
      create = 'create',
      update = isUserProvider ? 'update' : undefined,
    } = stated;
    return {
      name: type.name,
      provider: providers.find(
        type,
        Object.values<string | undefined>(stated).filter((method) => method !== undefined),
      ),
      methods: { find, exists, create, update },
      canRemove: providers.has(type, ['remove']),
      canList: providers.has(type, ['list']),
      fields,
    };
  }
}
