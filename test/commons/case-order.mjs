/**
 * Compares `caseInsensitiveOrder` with Java's `String.CASE_INSENSITIVE_ORDER`. Node has a newer version of Unicode than
 * the JDK, and so knows the case of more letters. The comparison uses only the characters that the JDK knows.
 */
import { caseInsensitiveOrder, naturalOrder } from 'commons-bidimap';
import { below, pick, times } from './generate.mjs';
import { encode } from './hashes.mjs';
import { askJava } from './java.mjs';

const TEXT_PAIRS = 50_000;

/** Words in many scripts. The last six are written with supplementary characters, which take two code units. */
const WORDS = `Accept_Encoding [x] Straße STRAẞE İstanbul ırmak ÿµſ ǅungla ŉ ǰ ﬁn KÅΩ Việt ΟΔΥΣΣΕΎΣ ΐᾳᾼῷϐϑ
  Москва ᲀᲈ Երևան თბილისი ᲗᲑᲘᲚᲘᲡᲘ ᏣᎳᎩ Ⰰⰱ Ⲁⲃ ⅣⓐⒷ Ｔｏｋｙｏ 東京 서울 שלום سلام हिन्दी ไทย
  𐐔𐐯𐑅𐐨𐑉𐐯𐐻 𐓏𐓘𐓻𐓘𐓻𐓟 𞤀𞤣𞤤𞤢𞤥 𐲀𐳀𑢠𑣁𖹀𖹡 𝐀𝐚 😀𠮷`.split(/\s+/);

const anyCase = (character) => pick([character, character.toUpperCase(), character.toLowerCase()]);
const recased = (text) => [...text].map(anyCase).join('');
const wordStart = () => [...pick(WORDS)].slice(0, 1 + below(8)).join('');

/** Returns two texts with the same start in different cases, so that the comparison often gets far into them. */
function textPair() {
  const start = times(2, wordStart).join('');
  return [0, 1].map(() => recased(start + times(1, wordStart).join('')));
}

const byConverted = (convert) => (a, b) => naturalOrder(convert(a), convert(b));
const faults = {
  'the texts are put in lower case': byConverted((text) => text.toLowerCase()),
  'the texts are put in upper case': byConverted((text) => text.toUpperCase()),
  'a supplementary letter keeps its case': (a, b) =>
    /[\u{10000}-\u{10ffff}]/u.test(a + b) ? naturalOrder(a, b) : caseInsensitiveOrder(a, b),
  'ß counts as ss': (a, b) => caseInsensitiveOrder(a.replaceAll('ß', 'ss'), b.replaceAll('ß', 'ss')),
};

function comparison(title, cases) {
  const lines = cases.map((pair) => pair.map(encode).join(' '));
  const signs = askJava('CaseOracle.java', lines).map(Number);
  const mismatches = (order) =>
    cases.flatMap(([a, b], i) =>
      Math.sign(order(a, b)) === signs[i]
        ? []
        : `caseInsensitiveOrder of ${JSON.stringify([a, b])}: Java has ${signs[i]}`,
    );
  return {
    title: `caseInsensitiveOrder against Java's, on ${title}`,
    cases,
    real: caseInsensitiveOrder,
    faults,
    mismatches,
  };
}

export function caseOrderComparisons() {
  const [codePoints] = askJava('CaseOracle.java', ['characters']);
  const known = new Set(JSON.parse(codePoints).map((codePoint) => String.fromCodePoint(codePoint)));
  // If Java agrees on each two neighbours of the sorted characters, it agrees on the order of all of them.
  const sorted = [...known].sort(caseInsensitiveOrder);
  const neighbours = sorted.slice(1).map((character, i) => [sorted[i], character]);
  const texts = Array.from({ length: TEXT_PAIRS }, textPair).filter((pair) =>
    [...pair.join('')].every((character) => known.has(character)),
  );
  return [comparison('every character', neighbours), comparison('text in many scripts', texts)];
}
