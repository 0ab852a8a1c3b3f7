import '@kit/json-schema/register';
import { Field, MapSchema, type Infer } from '@kit/class';
import { coerce } from '@kit/core';
import type { INestApplication } from '@nestjs/common';
import { Body, Controller, Get, Module, Post, Query, StandardSchemaValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ApiCreatedResponse, ApiOkResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';

class Cat extends MapSchema {
  id = Field.integer();
  name = Field.string({ trim: true, min: 1 });
  age = Field.integer({ min: 0, default: 0 });
}

class NewCat extends Cat.omit(['id']) {}

class Search extends MapSchema {
  limit = Field.integer({ min: 1, max: 100, default: 20 });
}

@Controller('cats')
class CatsController {
  private readonly cats: Infer<typeof Cat>[] = [];

  @Post()
  @ApiCreatedResponse({ standardSchema: Cat })
  create(@Body({ schema: NewCat }) cat: Infer<typeof NewCat>): Infer<typeof Cat> {
    const created = { id: this.cats.length + 1, ...cat };
    this.cats.push(created);
    return created;
  }

  @Get()
  @ApiOkResponse({ standardSchema: Cat, isArray: true })
  list(@Query({ schema: coerce(Search) }) { limit }: Infer<typeof Search>): Infer<typeof Cat>[] {
    return this.cats.slice(0, limit);
  }
}

@Module({ controllers: [CatsController] })
class AppModule {}

export async function createApp(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
  app.useGlobalPipes(new StandardSchemaValidationPipe());
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Cats').build()));
  return app;
}
