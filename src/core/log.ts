import { Logger } from '@nestjs/common';

export const log = new Logger('AuthModule');
