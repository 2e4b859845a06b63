import { HttpException } from '@nestjs/common';
import passport from 'passport';
import { AuthError } from '../core/auth-error.js';
import type { Problems } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { asList, isRecord } from '../core/values.js';
import { registeredStrategy } from '../nest/passport.js';
import { ClaimMapping } from '../tokens/claim-mapping.js';
import type { AuthRequest } from './auth-request.js';
import { type Principal, toPrincipal } from './principal.js';
import type { RoleModel } from './role-model.js';

const USER_MAPPING = new ClaimMapping({ id: ['id', 'sub', 'userId', 'username'] });

interface Attempt {
  user?: unknown;
  error?: unknown;
  challenge?: unknown;
  status?: unknown;
}

/** Runs the application's own Passport strategies for a request that carries no token. */
export class PassportStrategies {
  constructor(
    private readonly names: readonly string[],
    private readonly roles: RoleModel,
  ) {}

  /** `ours` does not count: it would ask these strategies in turn, without end. */
  reportUnknown(problems: Problems, ours: object): void {
    for (const name of this.names.filter((each) => (registeredStrategy(each) ?? ours) === ours)) {
      problems.add(
        'strategies',
        `the application has no Passport strategy named ${quote(name)}. Add its class to the providers of a module.`,
      );
    }
  }

  /** The first user that a strategy accepts. Throws `credentials_invalid` or `token_missing` when there is none. */
  async identify(request: AuthRequest): Promise<Principal> {
    const challenges: string[] = [];
    let refused = false;
    for (const name of this.names) {
      const { user, error, challenge, status } = await attempt(name, request);
      if (user) return this.principalOf(user, name);
      // Nest's convention is to throw UnauthorizedException from validate(). Any other error is the application's own.
      if (error && !(error instanceof HttpException && error.getStatus() === 401)) throw error as Error;
      const offered = asList(challenge).filter(
        (each): each is string => typeof each === 'string' && /^[ -~]+$/.test(each),
      );
      challenges.push(...offered);
      // A strategy fails alike for wrong and for absent credentials; 400 and a bare challenge are its ways to say absent.
      refused ||=
        Boolean(error) ||
        (offered.length > 0
          ? request.headers.authorization !== undefined
          : status === undefined && isRecord(request.body) && 'password' in request.body);
    }
    throw new AuthError(refused ? 'credentials_invalid' : 'token_missing', {
      detail: `no token came, and the strategies ${this.names.join(', ')} accepted nobody`,
      headers: { 'WWW-Authenticate': ['Bearer realm="api"', ...challenges].join(', ') },
    });
  }

  private principalOf(user: unknown, strategy: string): Principal {
    const fields = isRecord(user) ? user : { id: user };
    // An ORM's entity keeps its fields behind getters, and shows them through toJSON.
    const plain = typeof fields.toJSON === 'function' ? (fields.toJSON as () => object).call(fields) : fields;
    const claims = { ...plain, ...(fields.id !== undefined && { id: fields.id }) };
    const principal = toPrincipal(
      Object.freeze({ sub: USER_MAPPING.text('id', claims), ...claims }),
      USER_MAPPING,
      this.roles,
    );
    if (principal) return principal;
    throw new AuthError('token_rejected', {
      detail: `the user from the strategy ${strategy} has no id, sub, userId or username`,
    });
  }
}

function attempt(name: string, request: AuthRequest): Promise<Attempt> {
  return new Promise((resolve) => {
    const authenticate = passport.authenticate(
      name,
      { session: false },
      (error: unknown, user: unknown, challenge: unknown, status: unknown) => {
        resolve({ error, user, challenge, status });
      },
    ) as (request: AuthRequest, response: object, next: (error?: unknown) => void) => void;
    // A strategy that wants to redirect has accepted nobody, and must not answer in the guard's place.
    const response = {
      setHeader: () => undefined,
      end: () => {
        resolve({});
      },
    };
    authenticate(request, response, (error) => {
      resolve({ error });
    });
  });
}
