/** Tests for Jest and Vitest to run. The same text runs as CommonJS and as an ES module, so it has no imports. */
export function matchers({ test, expect, mock }, { DualHashBidiMap, TreeBidiMap }, testing) {
  expect.addEqualityTesters([testing.mapEqualityTester]);
  expect.addSnapshotSerializer(testing.mapSnapshotSerializer);

  const holdingItself = (name) => {
    const map = new DualHashBidiMap();
    map.put('a', { name, owner: map });
    return map;
  };

  test('values that refer back to their map', () => {
    expect(holdingItself('x')).toEqual(holdingItself('x'));
    expect(holdingItself('x')).not.toEqual(holdingItself('y'));
  });

  for (const [name, partOf] of Object.entries({
    keySet: (map) => map.keySet(),
    values: (map) => map.values(),
    entrySet: (map) => map.entrySet(),
    asMap: (map) => map.asMap(),
    entries: (map) => [...map.entrySet()].find((entry) => entry.getValue() > 1),
  })) {
    test(`${name} of maps of two classes`, () => {
      const part = partOf(new DualHashBidiMap({ b: 2, a: 1 }));
      expect(part).toEqual(partOf(new TreeBidiMap({ a: 1, b: 2 })));
      expect(part).not.toEqual(partOf(new TreeBidiMap({ a: 1, c: 3 })));
    });
  }

  test('native collections', () => {
    const map = new TreeBidiMap({ a: 1 });
    expect(map.asMap()).toEqual(new Map([['a', 1]]));
    expect(map.keySet()).toEqual(new Set(['a']));
    expect(map.firstEntry()).toEqual(['a', 1]);
    expect(map.firstEntry()).not.toEqual(['a', 2]);
  });

  test('a snapshot of a map that holds undefined', () => {
    expect(new DualHashBidiMap({ a: undefined, b: [1] })).toMatchSnapshot();
  });

  test('a failing toHaveBeenCalledWith', () => {
    const listener = mock();
    listener(new DualHashBidiMap({ ana: 41 }));
    const failing = () => expect(listener).toHaveBeenCalledWith(new DualHashBidiMap({ bo: 42 }));
    expect(failing).toThrow(/to be called with arguments|toHaveBeenCalledWith/);
    expect(failing).toThrow(/ana\W+41/);
    expect(failing).toThrow(/bo\W+42/);
  });
}
