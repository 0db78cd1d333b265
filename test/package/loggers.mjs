/** What winston and pino make of a map, and the remedy that docs/interop.md gives. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { test } from 'node:test';
import pino from 'pino';
import winston from 'winston';
import { app } from './consumer.mjs';

const { DualLinkedHashBidiMap, IllegalArgumentException } = createRequire(join(app, 'index.js'))('commons-bidimap');

/** Each function logs `record` as JSON to `stream`. */
const loggers = {
  winston(stream, record) {
    const transports = [new winston.transports.Stream({ stream })];
    winston.createLogger({ format: winston.format.json(), transports }).info('seated', record);
  },
  pino: (stream, record) => pino(stream).info(record, 'seated'),
};

/** Returns the line that the logger called `name` writes for `record`, parsed. */
async function logged(name, record) {
  const stream = new PassThrough();
  loggers[name](stream, record);
  const { value: line } = await stream[Symbol.asyncIterator]().next();
  return JSON.parse(line);
}

const withUndefined = new DualLinkedHashBidiMap({ ana: 1, bo: undefined });

for (const name of Object.keys(loggers)) {
  test(`${name} logs the internal fields of a map that is the record`, async () => {
    assert('$store' in (await logged(name, new DualLinkedHashBidiMap({ ana: 1 }))));
  });

  test(`${name} logs the result of toString, even for a map with an undefined value`, async () => {
    const { seats } = await logged(name, { seats: withUndefined.toString() });
    assert.equal(seats, '{ana=1, bo=undefined}');
  });
}

test('for a map with an undefined value, winston throws and pino omits the pairs', async () => {
  await assert.rejects(logged('winston', { seats: withUndefined }), IllegalArgumentException);
  assert.match((await logged('pino', { seats: withUndefined })).seats, /^\[unable to serialize/);
});
