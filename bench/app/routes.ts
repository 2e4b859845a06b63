import { lookup } from 'node:dns/promises';
import { readFile } from 'node:fs/promises';
import { Controller, Get, Param, type Type } from '@nestjs/common';

export function ordersController(path: string, rules: MethodDecorator[] = []): Type {
  @Controller(path)
  class OrdersController {
    @Get(':userId/orders')
    list(@Param('userId') userId: string): object {
      return { userId, orders: [] };
    }
  }
  const { prototype } = OrdersController;
  Reflect.decorate(rules, prototype, 'list', Object.getOwnPropertyDescriptor(prototype, 'list'));
  return OrdersController;
}

/** Work that shares Node's thread pool with password hashing. */
@Controller()
export class ProbesController {
  @Get('file')
  async file(): Promise<number> {
    return (await readFile(new URL(import.meta.url))).length;
  }

  @Get('dns')
  dns(): Promise<object> {
    return lookup('localhost');
  }
}
