/** Which user is on which connection: with a bound, notices of who lost theirs, and an all-or-nothing handover. */
import { DualHashBidiMap, LRUBidiMap, observe, transaction } from 'commons-bidimap';

const connections = new LRUBidiMap(3);
const rooms = new DualHashBidiMap({ lobby: 'ana', stage: 'cy' });

// A connection can lose its user to a new login, to the bound or to a logout. One listener sees them all.
observe(connections, ({ removed }) => {
  for (const [user, connection] of removed) {
    if (!connections.containsValue(connection)) console.log(`  closing ${connection}, which was ${user}'s`);
  }
});

/** Passes a user's connection and room on to another user, who must have neither. */
function handOver(from, to) {
  try {
    transaction([connections, rooms], () => {
      connections.add(to, connections.remove(from));
      rooms.add(rooms.removeValue(from), to);
    });
  } catch (error) {
    console.log(`  refused: ${error.name}`);
  }
}

function step(title, action) {
  console.log(title);
  action();
  console.log(`  connections ${connections}, rooms ${rooms}`);
}

step('Three users log in', () => connections.putAll({ ana: 'ws-1', bo: 'ws-2', cy: 'ws-3' }));
step('A message arrives on ws-1', () => connections.getKey('ws-1'));
step('di logs in, and the idlest user makes room', () => connections.put('di', 'ws-4'));
step('ana logs in again elsewhere', () => connections.put('ana', 'ws-5'));
step('ana hands over to ed', () => handOver('ana', 'ed'));
step('cy logs out, but keeps the stage', () => connections.remove('cy'));
step('ed cannot hand over to cy, who has a room', () => handOver('ed', 'cy'));
