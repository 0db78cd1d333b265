/** Compiled, never run: framework-types.mjs checks it against the package and the types of React and Svelte. */
import { DualHashBidiMap, snapshotStore } from 'commons-bidimap';
import { useSyncExternalStore } from 'react';
import { derived, get, type Readable, type Writable } from 'svelte/store';

const seats = new DualHashBidiMap({ ana: 1 });
const pairs = snapshotStore(seats);
const host = snapshotStore(seats, (map) => map.getKey(1));

// React takes the two functions as they are, and infers the type of the snapshot.
const { subscribe, getSnapshot } = pairs;
export const rendered: [string, number][] = useSyncExternalStore(subscribe, getSnapshot);
export const hydrated: string | undefined = useSyncExternalStore(host.subscribe, host.getSnapshot, host.getSnapshot);
// @ts-expect-error the keys are not numbers
export const misrendered: [number, number][] = useSyncExternalStore(subscribe, getSnapshot);

// Svelte takes the store as a Readable, and infers the type of the snapshot.
export const readable: Readable<[string, number][]> = snapshotStore(seats);
export const selected: Readable<number> = snapshotStore(seats, (map) => map.size());
export const current: string | undefined = get(host);
export const total: Readable<number> = derived(pairs, (all) => all.reduce((sum, [, seat]) => sum + seat, 0));
export const hostIsFirst: Readable<boolean> = derived([pairs, host], ([all, guest]) => all[0][0] === guest);
// @ts-expect-error the seat may be free
export const alwaysTaken: Readable<string> = host;
// @ts-expect-error writes go to the map, not to the store
export const writable: Writable<[string, number][]> = pairs;
