import 'reflect-metadata';
import {
  Controller,
  Get,
  Injectable,
  Module,
  SetMetadata,
  UseGuards,
  type CanActivate,
  type ExecutionContext,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { cached } from 'cachedprop';

@Injectable()
class RoleGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const role = this.reflector.get('role', context.getHandler());
    return !role || context.switchToHttp().getRequest().headers.role === role;
  }
}

const Admin = SetMetadata('role', 'admin');
let runs = 0;

// Each route is named for the order of its decorators: Get, Cached and Metadata.
// prettier-ignore
@Controller()
@UseGuards(RoleGuard)
class Routes {
  @Get('gcm') @cached @Admin gcm() { return ++runs; }
  @Get('gmc') @Admin @cached gmc() { return ++runs; }
  @cached @Get('cgm') @Admin cgm() { return ++runs; }
  @cached @Admin @Get('cmg') cmg() { return ++runs; }
  @Admin @Get('mgc') @cached mgc() { return ++runs; }
  @Admin @cached @Get('mcg') mcg() { return ++runs; }
  @cached({ ttl: 600_000 }) @Get('options') @Admin options() { return ++runs; }
  @cached @Get('async') @Admin async later() { return ++runs; }
}

@Module({ controllers: [Routes] })
class App {}

const app = await NestFactory.create(App, { logger: ['error'] });
await app.listen(Number(process.argv[2]), '127.0.0.1');
