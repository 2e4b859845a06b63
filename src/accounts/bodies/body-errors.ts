import { HttpException } from '@nestjs/common';
import { isRecord } from '../../core/values.js';
import { invalidField } from './field-errors.js';

const MESSAGES: Partial<Record<number, string>> = {
  400: 'the body must be a JSON object or a form',
  413: 'the body is too large',
  415: 'the body must be application/json or application/x-www-form-urlencoded, in UTF-8',
};

/** Gives a body parser's error our code. Its own message would quote the body, password and all. */
export function fromParserError(error: unknown): unknown {
  if (error instanceof HttpException || !isRecord(error) || typeof error.statusCode !== 'number') return error;
  const message = MESSAGES[error.statusCode];
  return message === undefined ? error : invalidField('body', message, error.statusCode);
}
