import { ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { addSecuritySchemes } from 'nestjs-secured';
import { APP_URL, AppModule } from './app.module.js';
import { tour } from './tour.js';

const app = await NestFactory.create(AppModule);
app.useGlobalPipes(new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true }));
app.enableShutdownHooks();
const document = SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Notes').build());
SwaggerModule.setup('docs', app, addSecuritySchemes(app, document), {
  swaggerOptions: {
    validatorUrl: null,
    oauth2RedirectUrl: `${APP_URL}/docs/oauth2-redirect.html`,
    initOAuth: { clientId: 'docs', usePkceWithAuthorizationCodeGrant: true },
  },
});
await app.listen(process.env.PORT ?? 3000, process.env.HOST ?? '127.0.0.1');
console.log(tour(APP_URL));
