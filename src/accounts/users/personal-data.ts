import { foldName } from '../../core/fold-name.js';
import { type Fields, isList, isRecord, parseJson } from '../../core/values.js';

/** Who is to be forgotten. It is stored as JSON with a job, so its names must never change. */
export interface Person {
  /** The account's id, and their `Principal.id`. */
  readonly ids: readonly string[];
  readonly names: readonly string[];
  /** Each in all of its spellings. */
  readonly addresses: readonly string[];
}

const ERASED = '[erased]';

// People choose their own name. One who is called `admin` must not take that word out of what these fields record.
const FACTS =
  /^(id|time|timestamp|type|action|level|outcome|method|route|errorCode|roles?|from|to|permissions|scopes|fields)$|Id$/;
const LOGIN_FIELDS = /^(user_?name|login)$/i;

/** Finds one person's names and addresses in stored JSON, and takes them out. */
export class PersonalData {
  private readonly names: ReadonlySet<string>;
  private readonly address: RegExp | undefined;
  private readonly traces: RegExp;

  constructor(private readonly person: Person) {
    const { ids, names, addresses } = person;
    this.names = new Set(names.map(foldName));
    // An address is not the end of a longer one.
    this.address =
      addresses.length > 0
        ? new RegExp(`(?<![\\p{L}\\p{N}._+-])(?:${anyOf(addresses)})(?![\\p{L}\\p{N}-]|\\.[\\p{L}\\p{N}])`, 'giu')
        : undefined;
    this.traces = new RegExp(
      anyOf([...ids, ...names, ...addresses].map((text) => JSON.stringify(text).slice(1, -1))),
      'iu',
    );
  }

  hasAddress(text: string): boolean {
    return this.address !== undefined && text.search(this.address) !== -1;
  }

  /** Returns undefined where there is nothing to take out. */
  without(json: string): string | undefined {
    const value = this.traces.test(json) ? parseJson(json) : undefined;
    const cleaned = value === undefined ? undefined : JSON.stringify(this.clean(value, '', false));
    return cleaned === JSON.stringify(value) ? undefined : cleaned;
  }

  /** `isTheirs` is for the parts of an event that is about them, or by them. */
  private clean(value: unknown, field: string, isTheirs: boolean): unknown {
    if (isList(value)) return value.map((each) => this.clean(each, field, isTheirs));
    if (isRecord(value)) return this.cleanRecord(value, isTheirs);
    if (typeof value !== 'string') return value;
    const isName = (isTheirs ? !FACTS.test(field) : LOGIN_FIELDS.test(field)) && this.names.has(foldName(value));
    return isName ? ERASED : this.address ? value.replace(this.address, ERASED) : value;
  }

  private cleanRecord(record: Fields, isTheirs: boolean): Fields {
    const [isUser, isActor] = [record.userId, record.actorId].map((id) => this.person.ids.includes(id as string));
    // The IP address is that of whoever has sent the request.
    const dropped = { userName: isUser, actorName: isActor, address: record.actorId === undefined ? isUser : isActor };
    const entries = Object.entries(record).flatMap(([field, value]) => {
      if (record.userId === undefined || !Object.hasOwn(dropped, field))
        return [[field, this.clean(value, field, isTheirs || isUser === true || isActor === true)]];
      return dropped[field as keyof typeof dropped] ? [] : [[field, value]];
    });
    return Object.fromEntries(entries) as Fields;
  }
}

function anyOf(texts: readonly string[]): string {
  return texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join('|');
}
