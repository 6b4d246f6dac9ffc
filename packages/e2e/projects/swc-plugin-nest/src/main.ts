import 'reflect-metadata';
import { Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { cached, eager } from 'cachedprop';
import { report } from './report';

@Injectable()
class Source {
  reads = 0;
  read(): string {
    this.reads++;
    return report();
  }
}

@Injectable()
class Base {
  constructor(protected readonly source: Source) {}
}

// It has no constructor, so Nest must still find the base class's parameter types.
@Injectable()
class Service extends Base {
  @eager get text(): string {
    return this.#text;
  }
  @cached get #text(): string {
    return this.source.read();
  }
}

@Module({ providers: [Source, Service] })
class App {}

void NestFactory.createApplicationContext(App, { logger: ['error'] }).then((app) => {
  if (app.get(Source).reads === 1) console.log(app.get(Service).text);
  return app.close();
});
