import { ForbiddenException } from '@nestjs/common';
import type { OrganizationHooks } from 'nestjs-secured';

const FREE_SEATS = 5;

/** An administrator sells more seats by setting the organization's metadata. */
export const seats: OrganizationHooks = {
  beforeAddMember({ metadata }, _, { memberCount }) {
    const most = Number(metadata?.seats ?? FREE_SEATS);
    if (memberCount >= most) throw new ForbiddenException(`This organization has used all of its ${most} seats.`);
  },
};
