import { ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { addSecuritySchemes } from 'nestjs-secured';
import { AppModule } from './app.module.js';
import { tour } from './tour.js';

const app = await NestFactory.create(AppModule);
app.useGlobalPipes(new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true }));
app.enableShutdownHooks();
const document = SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Notes').build());
SwaggerModule.setup('docs', app, addSecuritySchemes(app, document), {
  swaggerOptions: { validatorUrl: null, initOAuth: { clientId: 'docs' } },
});
await app.listen(process.env.PORT ?? 3000, process.env.HOST ?? '127.0.0.1');
console.log(tour(await app.getUrl()));
