import { readFileSync } from 'node:fs';
import { compile } from '../support/compile';
import { range } from '../support/elements';

test.each(['usage.ts', 'ported-usage.ts'])('the types accept and refuse what %s says', (file) => {
  expect(compile({ usage: readFileSync(`${__dirname}/${file}`, 'utf8') }).errors).toEqual([]);
});

test('the error for a repeated value in a table says so, also for an enum', () => {
  for (const table of ['{ a: 1, b: 1 }', 'Aliased']) {
    const source = `import { bidiMapOf } from 'commons-bidimap'; enum Aliased { A, B = A } bidiMapOf(${table});`;
    expect(compile({ source }).errors.join()).toMatch('this value is repeated');
  }
});

test("the compiler's work on a table grows in proportion to its entries", () => {
  const work = (size) => {
    const { errors, instantiations } = compile({
      tables: `import { bidiMapOf, fromEnum } from 'commons-bidimap';
        const table = bidiMapOf({ ${range(size, (i) => `k${i}: 'v${i}'`)} });
        enum Big { ${range(size, (i) => `M${i}`)} }
        const found: ['k7', 'v8', 'M9', Big.M3] =
          [table.getKey('v7'), table.get('k8'), fromEnum(Big).getKey(Big.M9), fromEnum(Big).get('M3')];`,
    });
    expect(errors).toEqual([]);
    return instantiations;
  };
  const [half, whole] = [work(250), work(500)];
  expect(whole).toBeLessThan(2.2 * half);
  expect(whole).toBeLessThan(300_000);
});
