import { IsBoolean, isEmail, IsOptional, ValidateBy } from 'class-validator';
import { LONGEST_PASSWORD } from '../accounts.options.js';
import { foldName, LONGEST_NAME } from '../users/login-name.js';

/** Says what is wrong with a text, if anything. */
type Fault = (text: string) => string | false;

/** A string without any of `faults`. The first one found is the message. */
function IsText(...faults: Fault[]): PropertyDecorator {
  const faultOf = (value: unknown): string | false => {
    if (value === undefined || value === null || value === '') return 'is required';
    if (typeof value !== 'string') return 'must be a string';
    return faults.reduce<string | false>((found, fault) => found || fault(value), false);
  };
  return ValidateBy({
    name: 'isText',
    validator: {
      validate: (value) => faultOf(value) === false,
      defaultMessage: (failed) => `$property ${faultOf(failed?.value) || ''}`,
    },
  });
}

const characters = (text: string): number => Array.from(text).length;
const atLeast =
  (least: number): Fault =>
  (text) =>
    characters(text) < least && `must have at least ${least} characters`;
const atMost =
  (most: number): Fault =>
  (text) =>
    characters(text) > most && `must have at most ${most} characters`;
const email: Fault = (text) => !isEmail(text) && 'must be an email address';

// Controls and direction marks let one name pass for another. A character that Unicode has not assigned yet could
// fold differently once it is, and its account would be lost.
const printable: Fault = (text) =>
  (/[\p{Cc}\p{Cn}\p{Zl}\p{Zp}\p{Bidi_Control}]/u.test(text) || foldName(text) === '') &&
  'must consist of printable characters';

export class NamesBody {
  @IsOptional() @IsText(atMost(LONGEST_NAME), printable) username?: string;
  @IsOptional() @IsText(atMost(LONGEST_NAME), printable, email) email?: string;
}

export function newPasswordBody(minLength: number): new () => { password: string } {
  class NewPasswordBody {
    @IsText(atLeast(minLength), atMost(LONGEST_PASSWORD)) password!: string;
  }
  return NewPasswordBody;
}

/** No minimum here: a password from before the minimum was raised still signs in. */
export class LoginBody {
  @IsOptional() @IsText(atMost(LONGEST_NAME)) username?: string;
  @IsOptional() @IsText(atMost(LONGEST_NAME)) email?: string;
  @IsText(atMost(LONGEST_PASSWORD)) password!: string;
}

export class RefreshBody {
  @IsText() refresh_token!: string;
}

export class LogoutBody {
  @IsOptional() @IsBoolean() everywhere?: boolean;
}
