/** What class-transformer, Nest and Fastify make of a map, and the remedies that docs/interop.md gives. */
import 'reflect-metadata';
import { ClassSerializerInterceptor, Controller, Get, Module, UseInterceptors } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import Fastify from 'fastify';
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { app } from './consumer.mjs';

const { DualHashBidiMap, DualTreeBidiMap, TreeBidiMap } = createRequire(join(app, 'index.js'))('commons-bidimap');

const COUNTRIES = { DE: 'Germany', FR: 'France' };

/** Returns a class whose field `countries` has the `decorators`. Node has no syntax for decorators yet. */
function atlasWith(...decorators) {
  class Atlas {
    constructor(countries) {
      this.countries = countries;
    }
  }
  for (const decorate of decorators) decorate(Atlas.prototype, 'countries');
  return Atlas;
}

const PlainAtlas = atlasWith();
const toObject = Transform(({ value }) => value.toObject(), { toPlainOnly: true });
const fromJSON = Transform(({ obj, key }) => TreeBidiMap.fromJSON(obj[key]), { toClassOnly: true });

/** A range view that shows Germany alone. */
const firstCountry = () => new DualTreeBidiMap(COUNTRIES).headMap('E');

test("class-transformer copies a map's fields, with the pairs outside a range view, or overflows the stack", () => {
  const text = JSON.stringify(instanceToPlain(new PlainAtlas(firstCountry())));
  assert.match(text, /\$store/);
  assert.match(text, /France/);
  assert.throws(() => instanceToPlain(new PlainAtlas(new TreeBidiMap(COUNTRIES))), RangeError);
});

test('@Transform with toObject makes class-transformer write the pairs', () => {
  const Atlas = atlasWith(toObject, fromJSON);
  assert.deepEqual(instanceToPlain(new Atlas(firstCountry())), { countries: { DE: 'Germany' } });
  assert.deepEqual(instanceToPlain(new Atlas(new TreeBidiMap(COUNTRIES))), { countries: COUNTRIES });
});

test('@Type gives an empty map, and @Transform with fromJSON gives the pairs, with or without @Type', () => {
  const type = Type(() => TreeBidiMap);
  const read = (...decorators) => plainToInstance(atlasWith(...decorators), { countries: COUNTRIES }).countries;
  assert.equal(read(type).size(), 0);
  assert.equal(read(toObject, fromJSON).getKey('France'), 'FR');
  assert.equal(read(type, toObject, fromJSON).getKey('France'), 'FR');
});

/** Returns the response of a Nest application whose only route returns `result` through ClassSerializerInterceptor. */
async function sendWithNest(t, result) {
  class AtlasController {
    read() {
      return result;
    }
  }
  class AtlasModule {}
  Reflect.decorate(
    [Get()],
    AtlasController.prototype,
    'read',
    Object.getOwnPropertyDescriptor(AtlasController.prototype, 'read'),
  );
  Reflect.decorate([Controller(), UseInterceptors(ClassSerializerInterceptor)], AtlasController);
  Reflect.decorate([Module({ controllers: [AtlasController] })], AtlasModule);
  const application = await NestFactory.create(AtlasModule, new FastifyAdapter(), { logger: false });
  t.after(() => application.close());
  await application.init();
  return application.inject('/');
}

test("Nest's ClassSerializerInterceptor sends a map's fields or fails, unless the field has @Transform", async (t) => {
  const leaked = await sendWithNest(t, new PlainAtlas(firstCountry()));
  assert.match(leaked.body, /\$store.*France/);
  const failed = await sendWithNest(t, new PlainAtlas(new TreeBidiMap(COUNTRIES)));
  assert.equal(failed.statusCode, 500);
  const Atlas = atlasWith(toObject, fromJSON);
  const mended = await sendWithNest(t, new Atlas(new TreeBidiMap(COUNTRIES)));
  assert.deepEqual(mended.json(), { countries: COUNTRIES });
});

test('Fastify with a response schema garbles a map, but sends the result of toObject', async (t) => {
  const server = Fastify();
  t.after(() => server.close());
  const schema = { response: { 200: { type: 'object', additionalProperties: { type: 'string' } } } };
  const countries = new DualHashBidiMap({ DE: 'Germany' });
  server.get('/map', { schema }, async () => countries);
  server.get('/object', { schema }, async () => countries.toObject());
  assert.equal((await server.inject('/map')).body, '{"0":"DE,Germany"}');
  assert.equal((await server.inject('/object')).body, '{"DE":"Germany"}');
});
