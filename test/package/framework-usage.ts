/** Compiled, never run: framework-types.mjs checks it against the package and the types of the frameworks. */
import { toSignal } from '@angular/core/rxjs-interop';
import { DualHashBidiMap, snapshotStore } from 'commons-bidimap';
import { useSyncExternalStore } from 'react';
import { from, switchMap } from 'rxjs';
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

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `typeOf(x).is<T>()` compiles only if `x` has exactly the type `T`. `T` has no influence on the type of `x`. */
declare function typeOf<Actual>(actual: Actual): {
  is<Expected>(...proof: Same<Actual, Expected> extends true ? [] : [never]): void;
};
// @ts-expect-error the helper itself can fail
typeOf(get(host)).is<string>();

// Svelte, RxJS and Angular all infer the exact type of the snapshot.
typeOf(get(pairs)).is<[string, number][]>();
derived(host, (guest) => typeOf(guest).is<string | undefined>());
from(pairs).subscribe((all) => typeOf(all).is<[string, number][]>());
from(pairs)
  .pipe(switchMap(() => host))
  .subscribe((guest) => typeOf(guest).is<string | undefined>());
typeOf(toSignal(pairs)()).is<[string, number][] | undefined>();
typeOf(toSignal(pairs, { requireSync: true })()).is<[string, number][]>();
