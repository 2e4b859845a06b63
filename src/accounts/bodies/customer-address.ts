import { type Destinations, RefusedAddress } from '../../egress/destinations.js';
import { invalidField } from './field-errors.js';
import { readTexts } from './text-rules.js';

/** A field with an address that this server will be asked to reach. One that must not be reached is refused here already. */
export async function readAddress(destinations: Destinations, given: unknown, field: string): Promise<string> {
  const text = readTexts({ [field]: given }, { [field]: [] })[field] ?? '';
  try {
    return (await destinations.check(text.trim())).href;
  } catch (error) {
    throw error instanceof RefusedAddress ? invalidField(field, `${field} ${error.message}`) : error;
  }
}
