import { describeWith } from '../../support/services.js';
import { cutTests } from './suite.js';

// One for each way in which the application's table or hooks are written to.
const CALLING = ['register', 'verifyEmail', 'updateAccount', 'removeAccount'];

describeWith(['postgres'], 'with accounts.users and hooks, when PostgreSQL goes away at any statement,', () =>
  cutTests('postgres', CALLING, () => ({ isCalling: true })),
);
