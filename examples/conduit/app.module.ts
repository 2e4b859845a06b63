import { HttpException, Module, ValidationPipe, type ValidationError } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { AuthModule } from 'nestjs-secured';
import { ArticlesController } from './articles.controller.js';
import { ArticlesService } from './articles.service.js';
import { CommentsController } from './comments.controller.js';
import { CommentsService } from './comments.service.js';
import { Database } from './database.js';
import { ProfilesController } from './profiles.controller.js';
import { ProfilesService } from './profiles.service.js';
import { UsersController } from './users.controller.js';

function messagesOf(errors: ValidationError[]): [string, string[]][] {
  return errors.flatMap(({ property, constraints, children = [] }) =>
    constraints ? [[property, Object.values(constraints)] as [string, string[]]] : messagesOf(children),
  );
}

const validation = new ValidationPipe({
  whitelist: true,
  transform: true,
  exceptionFactory: (errors) => new HttpException({ errors: Object.fromEntries(messagesOf(errors)) }, 422),
});

@Module({
  imports: [
    AuthModule.forRoot({
      // The API has paths and bodies of its own, and no refresh token.
      accounts: { endpoints: false, hooks: ProfilesService },
      jwt: { expiresIn: '7d' },
      token: { prefix: 'Token ' },
      cors: true,
      hooks: {
        formatError: ({ statusCode, message, fields }) =>
          new HttpException({ errors: fields ?? { body: [message] } }, fields ? 422 : statusCode),
      },
    }),
  ],
  controllers: [UsersController, ProfilesController, ArticlesController, CommentsController],
  providers: [Database, ProfilesService, ArticlesService, CommentsService, { provide: APP_PIPE, useValue: validation }],
})
export class AppModule {}
