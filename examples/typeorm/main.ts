import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module.js';

const app = await NestFactory.create(AppModule);
app.enableShutdownHooks();
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');

const url = await app.getUrl();
const account = "-d email=one@example.test -d 'password=correct horse'";
const curl = "curl -sw ' %{http_code}\\n'";
console.log(`
Paste these into a shell. The first user owns /users/1, and not /users/2:

${curl} ${url}/users ${account} -d displayName=One
TOKEN=$(curl -s ${url}/auth/login ${account} | cut -d '"' -f 4)
${curl} ${url}/users/1 -H "Authorization: Bearer $TOKEN"
${curl} ${url}/users/2 -H "Authorization: Bearer $TOKEN"
`);
