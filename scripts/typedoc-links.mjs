/** A TypeDoc plugin that links the exported names in the manual, which stays plain Markdown, to the reference. */
import { Converter, ReflectionKind } from 'typedoc';

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    const exports = project.getReflectionsByKind(ReflectionKind.SomeExport);
    const targets = new Map(exports.map((reflection) => [`\`${reflection.name}\``, reflection]));
    const documents = project.getReflectionsByKind(ReflectionKind.Document);
    for (const parts of [project.readme, ...documents.map(({ content }) => content)]) {
      parts.forEach(({ kind, text }, i) => {
        const target = kind === 'code' && targets.get(text);
        if (target) parts[i] = { kind: 'inline-tag', tag: '@linkcode', text: target.name, target };
      });
    }
  });
}
