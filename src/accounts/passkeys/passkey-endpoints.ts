import { AuthError } from '../../core/auth-error.js';
import { dataReader } from '../../core/values.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import type { Changes } from '../../stores/changes/changes.js';
import { optionalText } from '../bodies/body-fields.js';
import { readLabel } from '../bodies/text-rules.js';
import type { OwnAccounts } from '../endpoints/own-accounts.js';
import type { Enrollment } from '../factors/enrollment.js';
import type { Factors } from '../factors/factors.js';
import { keepLastMethod, type SignInMethod } from '../sign-in/sign-in.js';
import type { User } from '../users/user-source.js';
import type { Ceremonies } from './ceremonies.js';
import { readCreation } from './credential-json.js';
import { amrOf } from './passkey-proof.js';
import { methodNameOfPasskey, type Passkey, type PasskeyRecords } from './passkey-records.js';

/** Lists, adds, renames and removes the caller's passkeys. */
export class PasskeyEndpoints {
  constructor(
    private readonly ceremonies: Ceremonies,
    private readonly records: PasskeyRecords,
    private readonly factors: Factors,
    private readonly enrollment: Enrollment,
    private readonly callers: OwnAccounts,
    private readonly changes: Changes,
    private readonly methods: readonly SignInMethod[],
  ) {}

  async list(request: AuthRequest): Promise<object[]> {
    const passkeys = await this.records.allOf((await this.callers.of(request)).user);
    return Promise.all(passkeys.map((passkey) => this.describe(passkey)));
  }

  async begin(request: AuthRequest): Promise<object> {
    const enroller = await this.enrollment.begin(request);
    const { user } = enroller;
    return this.ceremonies.creationOptions(
      enroller,
      await this.records.userHandleOf(user),
      await this.records.allOf(user),
    );
  }

  async add(request: AuthRequest, response: AuthResponse): Promise<object> {
    const answer = readCreation(request.body);
    const name = optionalText(request.body, 'name') === undefined ? 'Passkey' : readLabel(request.body, 'name');
    let added: Passkey | undefined;
    const more = await this.enrollment.complete(request, response, async (enroller) => {
      const { credential, credentialBackedUp: backedUp } = await this.ceremonies.verifyCreation(answer, enroller);
      const publicKey = Buffer.from(credential.publicKey).toString('base64url');
      const data = { credentialId: credential.id, publicKey, transports: credential.transports ?? [], name, backedUp };
      added = await this.records.newPasskey(enroller.user, data, credential.counter);
      return { factor: added.record, amr: amrOf(added, true) };
    });
    return { ...(added && (await this.describe(added))), ...more };
  }

  async rename(request: AuthRequest): Promise<object> {
    const { user } = await this.callers.of(request, 'renamePasskey');
    const name = readLabel(request.body, 'name');
    const passkey = await this.named(user, request);
    await this.records.revise(passkey, { name });
    return this.describe({ ...passkey, name });
  }

  async remove(request: AuthRequest): Promise<void> {
    const { user, context, confirm } = await this.callers.of(request);
    await this.changes.run(user.id, async () => {
      const now = await confirm();
      const passkey = await this.named(user, request);
      await keepLastMethod(now, methodNameOfPasskey(passkey), this.methods);
      await this.factors.remove(now, passkey.record, context);
    });
  }

  private async named(user: User, { params }: AuthRequest): Promise<Passkey> {
    const id = dataReader('id')(params);
    const passkey = (await this.records.allOf(user)).find(
      ({ record, credentialId }) => record.id === id || credentialId === id,
    );
    if (passkey) return passkey;
    throw new AuthError('not_found', { message: 'You have no passkey with this id.' });
  }

  private async describe(passkey: Passkey): Promise<object> {
    const {
      record: { id, createdAt, usedAt },
      name,
      backedUp,
    } = passkey;
    const suspended = !(await this.records.isLive(passkey));
    return { id, name, backedUp, suspended, createdAt: new Date(createdAt), lastUsedAt: usedAt && new Date(usedAt) };
  }
}
