import { AuthError } from '../core/auth-error.js';
import { foldName } from '../core/fold-name.js';
import { isUuid } from '../core/values.js';
import type { OwnTable, Where } from '../stores/tables.js';
import { invalidField } from './bodies/field-errors.js';

/** A row of something that an organization names, such as a team. */
export interface NamedRow {
  id: string;
  organization_id: string;
  name: string;
  created_at: number;
}

export const NAMED_COLUMNS = {
  id: 'string',
  organization_id: 'string',
  name: 'string',
  created_at: 'integer',
} as const;

/** The things of one kind that organizations have. Each is found only through its organization, so another's id does nothing. */
export class NamedRows<Row extends NamedRow> {
  /** `noun` is for refusals. */
  constructor(
    readonly table: OwnTable<Row>,
    private readonly noun: string,
    private readonly most: number,
  ) {}

  of(organizationId: string): Promise<Row[]> {
    return this.table.all({ organization_id: organizationId } as Where<Row>);
  }

  async existing(organizationId: string, id: unknown): Promise<Row> {
    const row = isUuid(id) ? await this.table.find({ id, organization_id: organizationId } as Where<Row>) : undefined;
    if (row) return row;
    throw new AuthError('not_found', { message: `The organization has no ${this.noun} with this id.` });
  }

  /** The change holds the organization's lock. */
  async add(row: Row): Promise<void> {
    if ((await this.othersThan(row)).length >= this.most)
      throw new AuthError('limit_reached', {
        message: `An organization can have ${this.most} ${this.noun}${this.most === 1 ? '' : 's'}. Remove one first.`,
      });
    await this.table.insertAll([row]);
  }

  /** The change holds the organization's lock. */
  async replace(row: Row): Promise<void> {
    await this.othersThan(row);
    await this.table.set({ id: row.id } as Where<Row>, row);
  }

  /** Refuses a name that people could not tell from another's. */
  private async othersThan({ id, organization_id, name }: Row): Promise<Row[]> {
    const others = (await this.of(organization_id)).filter((each) => each.id !== id);
    if (others.some((each) => foldName(each.name) === foldName(name)))
      throw invalidField('name', 'name is in use already');
    return others;
  }
}
