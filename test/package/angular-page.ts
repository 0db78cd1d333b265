/** A component that shows a map in each of the ways that the manual names. angular.mjs compiles it and runs it. */
import { AsyncPipe, KeyValuePipe } from '@angular/common';
import { Component, computed, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { bootstrapApplication } from '@angular/platform-browser';
import { DualLinkedHashBidiMap, ImmutableBidiMap, snapshotStore } from 'commons-bidimap';

@Component({
  selector: 'app-seats',
  imports: [AsyncPipe, KeyValuePipe],
  template: `
    <p id="async">
      @for (pair of store | async; track pair[0]) {
        {{ pair[0].toUpperCase() }}={{ pair[1].toFixed() }}
      }
    </p>
    <p id="toSignal">{{ pairs().length }}</p>
    <p id="mutable">{{ mutableSize() }}</p>
    <p id="immutable">{{ immutableSize() }}</p>
    <p id="keyvalue">
      @for (item of seats | keyvalue; track item.key) {
        {{ item.key }}
      }
    </p>
    <p id="toMap">
      @for (item of seats.toMap() | keyvalue; track item.key) {
        {{ item.key }}={{ item.value }}
      }
    </p>
    <p id="for">
      @for (pair of seats; track pair[0]) {
        {{ pair[0] }}={{ pair[1] }}
      }
    </p>
  `,
})
export class Seats {
  readonly seats = new DualLinkedHashBidiMap({ ana: 1 });
  /** Counts the snapshots that the store takes. It stops growing when nobody is subscribed. */
  snapshots = 0;
  readonly store = snapshotStore(this.seats, (map) => {
    this.snapshots++;
    return map.toArray();
  });
  readonly pairs = toSignal(this.store, { requireSync: true });
  readonly mutable = signal(this.seats);
  readonly mutableSize = computed(() => this.mutable().size());
  readonly immutable = signal(ImmutableBidiMap.from(this.seats));
  readonly immutableSize = computed(() => this.immutable().size());

  seat(guest: string, seat: number): void {
    this.seats.put(guest, seat);
    this.mutable.set(this.seats);
    this.immutable.update((map) => map.with(guest, seat));
  }
}

export const start = () => bootstrapApplication(Seats);
