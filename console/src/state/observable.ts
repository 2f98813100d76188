import { useSyncExternalStore } from 'react';

/** A value kept outside React. Replace it, never mutate it. */
export class Observable<Value> {
  private readonly listeners = new Set<() => void>();

  constructor(private value: Value) {}

  readonly get = (): Value => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  set(value: Value): void {
    if (Object.is(value, this.value)) return;
    this.value = value;
    for (const listener of this.listeners) listener();
  }
}

export function useValue<Value>(source: Observable<Value>): Value {
  return useSyncExternalStore(source.subscribe, source.get);
}

/** Renders again only when the part changes, so `select` must not build a new object. */
export function usePart<Value, Part>(source: Observable<Value>, select: (value: Value) => Part): Part {
  return useSyncExternalStore(source.subscribe, () => select(source.get()));
}
