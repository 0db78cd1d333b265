import { DualHashBidiMap, DualTreeBidiMap } from 'commons-bidimap';
import { STATUS_CODES } from 'node:http';
import { constants } from 'node:os';

function attempt(label, action) {
  try {
    console.log(`  ${label} ->`, action());
  } catch (error) {
    console.log(`  ${label} throws\n    ${error}`);
  }
}

console.log('HTTP status codes, in both directions');
const statuses = DualTreeBidiMap.fromJSON(STATUS_CODES, { reviveKey: Number });
attempt('get(404)', () => statuses.get(404));
attempt("getKey('Gone')", () => statuses.getKey('Gone'));

console.log('\nThe 4xx codes, as a live sorted range');
const clientErrors = statuses.subMap(400, 500);
attempt('size()', () => clientErrors.size());
attempt('headMap(404)', () => clientErrors.headMap(404).toString());
attempt('lastEntry()', () => clientErrors.lastEntry().toString());

console.log('\nerrno names, of which several share a number. put() evicts the earlier name:');
const errno = new DualHashBidiMap();
for (const [name, number] of Object.entries(constants.errno)) {
  const earlier = errno.getKey(number);
  errno.put(name, number);
  if (earlier) console.log(`  put('${name}', ${number}) evicted ${earlier}`);
}
console.log(`  ${Object.keys(constants.errno).length} names went in, ${errno.size()} remain`);

console.log('\nsetValue() and putUnique() refuse instead, and change nothing:');
const { EACCES, ENOENT } = constants.errno;
const entry = [...errno.entrySet()].find(([name]) => name === 'EACCES');
attempt(`setValue(${ENOENT}) on ${entry}`, () => entry.setValue(ENOENT));
attempt(`putUnique('EDENIED', ${EACCES})`, () => errno.putUnique('EDENIED', EACCES));
attempt(`getKey(${EACCES})`, () => errno.getKey(EACCES));
